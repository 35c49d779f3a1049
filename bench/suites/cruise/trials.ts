import { NEVER, of, Subject } from 'rxjs';
import { arcLength, catmullRom, cruise, type Path } from 'wayline';
import { geometry } from '../../geometry.js';
import { time } from '../../time.js';
import { cast, TICK } from '../movers/scenes.js';

const MOVERS = 1000;
const LIMITS = { acceleration: 200, cornering: 300 };

const pathOf = (points: number): Path => catmullRom(geometry(points).points, { alpha: 0 });

/** Nanoseconds for one mover's tick. */
export function tick(pace: string): number {
  const path = pathOf(40);
  const clock = new Subject<number>();
  let travelled = 0;
  for (const { speed, phase } of cast(MOVERS)) {
    const options = { speed, repeat: 'loop' as const, seek: of(phase * path.length), clock };
    of(path)
      .pipe(pace === 'cruise' ? cruise({ ...options, ...LIMITS }) : arcLength(options))
      .subscribe((pose) => {
        travelled = pose.travelled;
      });
  }
  const nanoseconds = time((frames) => {
    for (let left = frames; left > 0; left--) clock.next(TICK);
    return travelled;
  });
  if (!(travelled > 0)) throw new Error(`The movers of ${pace} did not move.`);
  return nanoseconds / MOVERS;
}

/** Starts a mover and stops it again. Returns its first x. */
function start(path: Path, cornering: number): number {
  let first = NaN;
  of(path)
    .pipe(cruise({ ...LIMITS, cornering, clock: NEVER }))
    .subscribe(({ x }) => {
      first = x;
    })
    .unsubscribe();
  return first;
}

function timeStarts(points: number, corneringOf: (count: number) => number): number {
  const path = pathOf(points);
  let count = 0;
  return time((units) => {
    let sum = 0;
    for (let left = units; left > 0; left--) sum += start(path, corneringOf(count++));
    return sum;
  });
}

/** Nanoseconds to start a mover whose limits differ, by a hair, from all before it. */
export const plan = (points: number): number =>
  timeStarts(points, (count) => LIMITS.cornering + count / 1e6);

/** Nanoseconds to start one more mover with the same limits. */
export const join = (points: number): number => timeStarts(points, () => LIMITS.cornering);
