import { defer, finalize, isObservable, Subject, Subscription, tap } from 'rxjs';
import type { Observable, Observer } from 'rxjs';
import { getContext, setContext } from 'svelte';
import { Lane } from './lane.js';

type Listener = Partial<Observer<unknown>> | ((value: unknown) => void);

/** Watches the streams of one run of an example. `instrument` writes the calls to it. */
export class Probe {
  readonly lanes = new Map<string, Lane>();
  readonly #subjects = new Subscription();

  constructor(
    private readonly now: () => number,
    private readonly fail: (error: unknown) => void,
  ) {}

  /** Records a stream's emissions under `name`. Of several streams, it records the first. */
  watch<T>(name: string, value: T): T {
    if (Array.isArray(value) && isObservable(value[0])) {
      return value.map((item, i) => (i ? this.guard(item) : this.watch(`${name}[0]`, item))) as T;
    }
    if (!isObservable(value)) return value;

    const lane = this.lanes.get(name) ?? new Lane(name, this.now);
    this.lanes.set(name, lane);
    // What is piped from a Subject is one too, but has a source, and would run twice if watched so.
    if (value instanceof Subject && !value.source) {
      this.#subjects.add(value.subscribe(lane));
      return value;
    }
    return this.#guarded(value, recordOnce(value, lane, this.now)) as T;
  }

  /** Sends the frame what RxJS would report as unhandled: a stream's error, or a subscriber's. */
  guard<T>(value: T): T {
    return isObservable(value) ? (this.#guarded(value, value) as T) : value;
  }

  release(): void {
    this.#subjects.unsubscribe();
  }

  #guarded(original: Observable<unknown>, source: Observable<unknown>): Observable<unknown> {
    const subscribe = (listener: Listener = {}): Subscription => {
      // An operator's own subscriber passes errors on to whoever is last in the pipe.
      if (listener instanceof Subscription) return source.subscribe(listener as Listener);
      const observer = typeof listener === 'function' ? { next: listener } : listener;
      return source.subscribe({
        next: (value) => {
          try {
            observer.next?.(value);
          } catch (error) {
            this.fail(error);
          }
        },
        error: (error) => (observer.error ? observer.error(error) : this.fail(error)),
        complete: () => observer.complete?.(),
      });
    };
    return Object.create(original, { subscribe: { value: subscribe } });
  }
}

/** Each subscriber runs a cold stream afresh; the lane follows one of those that run together. */
function recordOnce(
  source: Observable<unknown>,
  lane: Lane,
  now: () => number,
): Observable<unknown> {
  let recording = false;
  let startedAt: number | undefined;
  return defer(() => {
    if (recording || startedAt === now()) return source;
    startedAt = now();
    recording = true;
    return source.pipe(
      tap(lane),
      finalize(() => (recording = false)),
    );
  });
}

const KEY = Symbol('probe');
const UNWATCHED = { watch: <T>(_: string, value: T): T => value, guard: <T>(value: T): T => value };

export const provideProbe = (probe: Probe): Probe => setContext(KEY, probe);

/** The surrounding frame's probe. Outside a frame, streams are left as they are. */
export const useProbe = (): Pick<Probe, 'watch' | 'guard'> => getContext(KEY) ?? UNWATCHED;
