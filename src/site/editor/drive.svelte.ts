import { createContext, untrack } from 'svelte';
import { BehaviorSubject, EMPTY, filter, shareReplay, Subject, tap } from 'rxjs';
import type { Observable, OperatorFunction } from 'rxjs';
import { arcLength, boardRoute, cruise, facing, riders, walkBoard } from 'wayline';
import type {
  Board,
  BoardPosition,
  Facing,
  Fork,
  Live,
  Path,
  PlaybackOptions,
  Riding,
  TravelPose,
} from 'wayline';
import { toStream } from 'wayline/svelte';
import type { Editor } from './editor.svelte.js';
import { authoredOf, facingOf } from './model/frames.js';
import { needsCruise, waitAt } from './model/pace.js';
import type { Details } from './model/types.js';

export const START: BoardPosition = { kind: 'branch', idx: 0 };

/** The test car. It runs the same streams as the exported code. Make it in a component. */
export class Drive {
  pose = $state.raw<TravelPose & Facing & Riding>();
  playing = $state(true);
  /** Where the car on the board is, or is bound for. */
  position = $state.raw<BoardPosition>();
  #asked = $state.raw<Fork>();
  #parked = $state.raw<{ board: Board; at: BoardPosition }>();
  readonly #arrived = $derived(!!this.pose?.arrived);
  /** The fork at which the car waits for a choice. */
  readonly fork = $derived(this.#arrived ? this.#asked : undefined);
  readonly busy = $derived(!!this.position && (!this.#arrived || !!this.#asked));

  readonly #editor: Editor;
  readonly #spins$ = new Subject<number>();
  readonly #choices$ = new Subject<number>();
  #firstSpin: number | undefined;

  constructor(editor: Editor) {
    this.#editor = editor;
    const { subject, work } = $derived(editor);
    const { board, sprite, seats } = $derived(work);
    const authored = $derived(authoredOf(work, subject));
    const curve = $derived(editor.curve?.length ? editor.curve : null);
    const paths$ = new BehaviorSubject<Path<Details> | null>(null);
    $effect(() => {
      if (curve) untrack(() => paths$.next(curve));
    });

    // Each is a plain value, so that the car starts afresh only when one of them changes.
    const { cruise: isLimited, acceleration, braking, cornering } = $derived(work.settings);
    const isCruising = $derived(needsCruise(work, editor.path ? [editor.path] : []));
    const paceOf = (
      options: PlaybackOptions & { speed: Live<number> },
    ): OperatorFunction<Path<Details>, TravelPose> => {
      if (!isCruising) return arcLength(options);
      const limits = isLimited ? { acceleration, braking, cornering } : {};
      return cruise({ ...options, ...limits, stops: waitAt });
    };

    const hasCurve = $derived(!!curve);
    const travel$ = $derived.by((): Observable<TravelPose> => {
      const parked = this.#parked;
      const speed = toStream(() =>
        this.playing || subject === 'board' ? editor.work.settings.speed : 0,
      );
      // An edit may take the road from under the car, so it leaves the board.
      const poses$ =
        subject === 'board' && parked?.board === board
          ? boardRoute(board, this.#routes(board, parked.at)).pipe(paceOf({ speed }))
          : hasCurve
            ? paths$.pipe(
                filter((each) => each !== null),
                paceOf({ speed, repeat: 'loop' }),
              )
            : EMPTY;
      return (poses$ as Observable<TravelPose>).pipe(
        shareReplay({ bufferSize: 1, refCount: true }),
      );
    });

    // The journey has a subscription of its own, so that a change of sprite does not restart it.
    $effect(() => {
      const poses$ = travel$;
      const journey = untrack(() => poses$.subscribe());
      if (this.#firstSpin) untrack(() => this.#spins$.next(this.#firstSpin as number));
      this.#firstSpin = undefined;
      return () => {
        journey.unsubscribe();
        this.pose = undefined;
        this.position = undefined;
        this.#asked = undefined;
      };
    });
    $effect(() => {
      const dressed$ = travel$.pipe(facing({ ...facingOf(sprite), authored }), riders(seats));
      const dressing = untrack(() => dressed$.subscribe((pose) => (this.pose = pose)));
      return () => dressing.unsubscribe();
    });
  }

  park(at: BoardPosition): void {
    this.#parked = { board: this.#editor.work.board, at };
  }

  /** Takes the car off the board. */
  leave(): void {
    this.#parked = undefined;
  }

  spin(steps: number): void {
    if (this.position) return this.#spins$.next(steps);
    this.#firstSpin = steps;
    this.park(START);
  }

  choose(exit: number): void {
    this.#asked = undefined;
    this.#choices$.next(exit);
  }

  #routes(board: Board, from: BoardPosition): Observable<readonly BoardPosition[]> {
    const prefer = (fork: Fork): Observable<number> => {
      this.#asked = fork;
      return this.#choices$;
    };
    return this.#spins$.pipe(
      walkBoard(board, { from, prefer }),
      tap((route) => (this.position = route.at(-1))),
    );
  }
}

export const [useDrive, provideDrive] = createContext<Drive>();
