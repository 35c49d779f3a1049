import { of, Subject } from 'rxjs';
import { arcLength, catmullRom, crowd, facing38, followAtDistance, type Order } from 'wayline';
import { seeded } from '../../../test/support/random.js';
import { geometry } from '../../geometry.js';

export const TICK = 1000 / 60;

/** Something that moves, a frame at a time. */
export interface Scene {
  step(): void;
  /** Where each mover is along x. */
  xs(): ArrayLike<number>;
}

/** Every contender's movers: each loops over the 40-point path, at its own speed and phase. */
export function cast(count: number): { speed: number; phase: number }[] {
  const random = seeded(3);
  return Array.from({ length: count }, () => ({ speed: 120 + 200 * random(), phase: random() }));
}

export function crowdScene(
  count: number,
  idOf: (index: number) => number = (index) => index,
): Scene {
  const path = catmullRom(geometry(40).points, { alpha: 0 });
  const clock = new Subject<number>();
  const orders$ = new Subject<Order[]>();
  let xs: ArrayLike<number> = [];
  orders$.pipe(crowd({ frames: 38, clock })).subscribe(({ x }) => {
    xs = x;
  });

  // One second at the right speed spreads them out, and each then loops over the whole path.
  const movers = cast(count).map((mover, index) => ({ ...mover, id: idOf(index) }));
  orders$.next(
    movers.map(({ id, phase }) => ({ id, path, speed: phase * path.length, repeat: 'loop' })),
  );
  clock.next(1000);
  orders$.next(movers.map(({ id, speed }) => ({ id, speed })));
  return { step: () => clock.next(TICK), xs: () => xs };
}

export function pipesScene(count: number): Scene {
  const path = catmullRom(geometry(40).points, { alpha: 0 });
  const clock = new Subject<number>();
  const targets = cast(count).map(({ speed, phase }) => {
    const target = { x: 0, y: 0, frame: 0 };
    of(path)
      .pipe(arcLength({ speed, repeat: 'loop', seek: of(phase * path.length), clock }), facing38())
      .subscribe(({ x, y, frame }) => {
        target.x = x;
        target.y = y;
        target.frame = frame;
      });
    return target;
  });
  return { step: () => clock.next(TICK), xs: () => targets.map(({ x }) => x) };
}

/** A head that has gone far enough for all its followers, with four points between each two. */
export function followersScene(count: number): Scene {
  const head$ = new Subject<[number, number]>();
  let poses: { x: number }[] = [];
  let along = 0;
  head$.pipe(followAtDistance({ count, spacing: 14 })).subscribe((value) => {
    poses = value;
  });
  const step = (): void => {
    along += 3.5;
    head$.next([along, 40 * Math.sin(along / 90)]);
  };
  for (let left = 4 * count; left >= 0; left--) step();
  return { step, xs: () => poses.map(({ x }) => x) };
}
