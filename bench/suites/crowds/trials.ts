import { NEVER, of, Subject } from 'rxjs';
import { catmullRom, crowd, type Order, type Path, type Point } from 'wayline';
import { catmullRomSpans, truePoses } from '../../../test/support/oracle.js';
import { seeded } from '../../../test/support/random.js';
import { geometry } from '../../geometry.js';
import { median } from '../../statistics.js';
import { cast, TICK } from '../movers/scenes.js';
import { frameOf } from '../movers/trials.js';
import { SampledTable, tableScene } from './sampled-table.js';

export { crowd as plain } from '../movers/trials.js';

const { points } = geometry(40);
const newPath = (): Path => catmullRom(points, { alpha: 0 });

export function table(count: number, samples: number): number {
  return frameOf(tableScene(newPath(), samples, count), count);
}

/** The gap is such that the movers take up half of the path, so most soon queue. */
export function queued(count: number): number {
  const path = newPath();
  const clock = new Subject<number>();
  const orders = cast(count).map(({ speed, phase }, id): Order => {
    return { id, path, speed, repeat: 'loop', seek: phase * path.length };
  });
  let xs: ArrayLike<number> = [];
  of(orders)
    .pipe(crowd({ frames: 38, gap: path.length / count / 2, clock }))
    .subscribe(({ x }) => (xs = x));
  return frameOf({ step: () => clock.next(TICK), xs: () => xs }, count);
}

/** Nanoseconds to add movers to a new crowd: the median of three times, the first of them cold. */
export function adding(count: number): number {
  const path = newPath();
  const orders = cast(count).map(({ speed, phase }, id): Order => {
    return { id, path, speed, repeat: 'loop', from: phase * path.length };
  });
  const times = [0, 1, 2].map(() => {
    let added = 0;
    const start = performance.now();
    of(orders)
      .pipe(crowd({ frames: 38, clock: NEVER }))
      .subscribe((frame) => (added = frame.count));
    const milliseconds = performance.now() - start;
    if (added !== count) throw new Error(`Only ${added} of ${count} were added.`);
    return milliseconds * 1e6;
  });
  return median(times);
}

/** The worst error of 5,000 movers, which `place` puts at given distances. */
function worstError(place: (distances: Float64Array) => (index: number) => Point): number {
  const { poses } = truePoses(catmullRomSpans(points, { alpha: 0 }), seeded(2), 5000);
  const pointOf = place(Float64Array.from(poses, ({ distance }) => distance));
  const errors = poses.map(({ x, y }, at) => Math.hypot(pointOf(at).x - x, pointOf(at).y - y));
  return Math.max(...errors);
}

export function tableError(samples: number): number {
  return worstError((distances) => {
    const still = new Float64Array(distances.length);
    const movers = new SampledTable(newPath(), samples).movers(distances, still);
    movers.step();
    return movers.pointOf;
  });
}

export function crowdError(): number {
  return worstError((distances) => {
    const path = newPath();
    let placed: Point[] = [];
    // A second at these speeds takes each mover to its distance.
    of(Array.from(distances, (speed, id) => ({ id, path, speed })))
      .pipe(crowd({ clock: of(1000) }))
      .subscribe(({ ids, x, y }) => (placed = ids.map((id) => ({ x: x[id], y: y[id] }))));
    return (index) => placed[index];
  });
}
