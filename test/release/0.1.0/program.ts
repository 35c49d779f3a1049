// Never run. It must compile against the packed declarations, errors that it expects included.
import { filter, map, of, type Observable, type ObservedValueOf } from 'rxjs';
import {
  arcLength,
  boardRoute,
  createBoard,
  crowd,
  facing,
  facing38,
  followAtDistance,
  headTrail,
  leash,
  offset,
  polyline,
  riders,
  scrub,
  splinePath,
  steer,
  walkBoard,
  waypointsPassed,
  type BoardPosition,
  type Point,
  type Pose,
} from 'wayline';
import type { Path } from 'wayline/core';
import { moveElement } from 'wayline/dom';
import { readSvg } from 'wayline/formats';
import { record } from 'wayline/testing';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
/** Compiles only if `value` has exactly the type `Expected`, which `any` has not. */
declare function is<Expected>(): <Actual>(
  value: Actual & (Same<Actual, Expected> extends true ? unknown : never),
) => void;
declare function emitted<O extends Observable<unknown>>(stream$: O): ObservedValueOf<O>;

const stops$ = splinePath([{ x: 0, y: 0, data: { town: 'Mill' } }, [9, 9]]);
const car$ = stops$.pipe(
  arcLength({ speed: of(1) }),
  filter(({ progress }) => progress < 1),
  map((pose) => ({ ...pose, colour: 'red' as const })),
  offset(4),
  facing38(),
  riders([
    { name: 'driver', offset: [0, 1] },
    { name: 'dog', offset: [0, -1] },
  ]),
);
const car = emitted(car$);
is<number>()(car.x);
is<number>()(car.distance);
is<number>()(car.frame);
is<'red'>()(car.colour);
is<'driver' | 'dog'>()(car.riders[0].name);
is<{ town: string } | undefined>()(emitted(car$.pipe(waypointsPassed())).data);
is<{ town: string } | undefined>()(emitted(stops$.pipe(scrub(0.5), facing38())).passed[0].data);
is<number>()(record(() => car$)[0].frame);
car$.subscribe(moveElement(document.body));

const board = createBoard({ branches: [{ x: 0, y: 0, data: 5 }], segments: [] });
const routes$ = of(3).pipe(walkBoard(board, { prefer: async ({ exits }) => exits[0] }));
const space = emitted(boardRoute(board, routes$).pipe(arcLength(), waypointsPassed()));
is<BoardPosition | undefined>()(space.data?.position);
is<number | undefined>()(space.data?.data);

declare const pointer$: Observable<Point>;
is<Pose>()(emitted(headTrail(pointer$).pipe(followAtDistance(9))));
is<Pose[]>()(emitted(pointer$.pipe(leash({ count: 2, spacing: 9 }))));
const snake$ = pointer$.pipe(
  steer({ from: [0, 0] }),
  followAtDistance({ count: of(2), spacing: 9 }),
  facing({ frames: 8 }),
  offset(1),
);
is<number>()(emitted(snake$)[0].frame);

const path: Path = readSvg('').paths[0].path;
is<readonly number[]>()(emitted(of([{ id: 1, path }]).pipe(crowd())).ids);
is<Float64Array>()(emitted(of({ id: 'a', path }).pipe(crowd({ frames: 8 }))).x);
is<Float32Array>()(emitted(of({ id: 'a', path }).pipe(crowd({ precision: 'single' }))).x);

// An option may be handed on unset, under exactOptionalPropertyTypes too.
declare const unset: undefined;
arcLength({ speed: unset, repeat: unset, clock: unset });
steer({ from: [0, 0], clock: unset });
polyline([[0, 0]], { closed: unset, tolerance: unset });

// @ts-expect-error A speed and a duration cannot both be given.
arcLength({ speed: 1, duration: 1 });
// @ts-expect-error An easing needs a duration.
arcLength({ easing: (t: number) => t });
// @ts-expect-error A distance as text is a percentage.
arcLength({ from: '25' });
// @ts-expect-error A count and a spacing cannot both be given.
polyline([[0, 0]]).sample({ count: 2, spacing: 1 });
// @ts-expect-error A path is not a pose.
stops$.pipe(facing38());
// @ts-expect-error Riders need a frame.
stops$.pipe(arcLength(), riders([]));
// @ts-expect-error There is no frame before facing.
void emitted(stops$.pipe(arcLength())).frame;
// @ts-expect-error This check itself can fail.
is<string>()(car.x);
