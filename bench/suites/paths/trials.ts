import { catmullRomSpans, truePoses } from '../../../test/support/oracle.js';
import { seeded } from '../../../test/support/random.js';
import { contenders } from './contenders/index.js';
import { geometry } from '../../geometry.js';
import { time } from '../../time.js';

/** Too many for a branch predictor to learn. */
const PLACES = 2 ** 17;

/** Nanoseconds for a position and a heading at a random distance. */
export function lookUp(name: string, points: number): number {
  const curve = contenders[name](geometry(points));
  const random = seeded(1);
  const places = Float64Array.from({ length: PLACES }, () => random() * curve.end);
  const pose = { x: 0.5, y: 0.5, heading: 0.5 };
  return time((units) => {
    let sum = 0;
    for (let unit = 0; unit < units; unit++) {
      curve.at(places[unit & (PLACES - 1)], pose);
      sum += pose.x + pose.y + pose.heading;
    }
    return sum;
  });
}

/** Nanoseconds to build a curve and look up one pose, since some libraries measure on first use. */
export function build(name: string, points: number): number {
  const shape = geometry(points);
  const pose = { x: 0.5, y: 0.5, heading: 0.5 };
  return time((units) => {
    let sum = 0;
    for (let unit = 0; unit < units; unit++) {
      const curve = contenders[name](shape);
      curve.at(curve.end * 0.7, pose);
      sum += pose.x;
    }
    return sum;
  });
}

/** The worst gap between the pose at some share of the length and the true one, of 5,000. */
export function error(name: string, points: number): number {
  const shape = geometry(points);
  const curve = contenders[name](shape);
  const truth = truePoses(catmullRomSpans(shape.points, { alpha: 0 }), seeded(2), 5000);
  const pose = { x: 0, y: 0, heading: 0 };
  return truth.poses.reduce((worst, { distance, x, y }) => {
    curve.at((distance / truth.length) * curve.end, pose);
    return Math.max(worst, Math.hypot(pose.x - x, pose.y - y));
  }, 0);
}
