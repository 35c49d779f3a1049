import { map, type Observable } from 'rxjs';
import { BehaviorSubject } from 'rxjs6';
import { writable } from 'svelte/store';
import { arcLength, offset, scrub, svgPath } from 'wayline';
import { manualClock } from 'wayline/testing';

let listeners = 0;

/** The least that a library can offer: it takes an observer, and gives a way to unsubscribe. */
function plain<T>(value: T) {
  const observers = new Set<{ next(value: T): void }>();
  return {
    next: (next: T) => observers.forEach((observer) => observer.next(next)),
    subscribe(observer: { next(value: T): void }) {
      observers.add(observer);
      listeners++;
      observer.next(value);
      return {
        unsubscribe() {
          observers.delete(observer);
          listeners--;
        },
      };
    },
  };
}

function svelte<T>(value: T) {
  const store = writable(value, () => {
    listeners++;
    return () => listeners--;
  });
  return { ...store, next: store.set };
}

const rxjs6 = <T,>(value: T) => new BehaviorSubject(value);

/** What a stream emits from its start until `change` has run. */
function watch(stream$: Observable<number>, change: () => void): number[] {
  const values: number[] = [];
  const subscription = stream$.subscribe((value) => values.push(Math.round(value)));
  change();
  subscription.unsubscribe();
  return values;
}

type Kinds<T> = ReturnType<typeof plain<T> | typeof svelte<T> | typeof rxjs6<T>>;

function tryOut(make: <T>(value: T) => Kinds<T>) {
  const road$ = svgPath('M0 0h100');
  const clock = manualClock();
  const [speed, progress, side, d] = [make(10), make(0.1), make(10), make('M0 0h10')];
  const x = map((pose: { x: number }) => pose.x);
  const aside = map((pose: { y: number }) => Math.abs(pose.y));

  return {
    speed: watch(road$.pipe(arcLength({ speed, clock }), x), () => {
      clock.tick(1000);
      speed.next(30);
      clock.tick(1000);
    }),
    scrub: watch(road$.pipe(scrub(progress), x), () => progress.next(0.3)),
    offset: watch(road$.pipe(scrub(make(0)), offset(side), aside), () => side.next(30)),
    svgPath: watch(svgPath(d).pipe(map(({ length }) => length)), () => d.next('M0 0h30')),
  };
}

export function neverRun(): void {
  // @ts-expect-error A speed is a number.
  arcLength({ speed: writable('fast') });
  // @ts-expect-error So it is in another library's stream.
  arcLength({ speed: rxjs6('fast') });
}

const results = { svelte: tryOut(svelte), rxjs6: tryOut(rxjs6), plain: tryOut(plain) };
console.log(JSON.stringify({ ...results, listeners }));
