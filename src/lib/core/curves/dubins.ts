import { magnitude, modulo, TAU, wrapAngle } from '../numbers.js';
import type { Point, Pose } from '../types.js';
import { slackOf, type Leg } from './turns.js';

/** The shortest way between two poses: the best of Dubins's six words. */
export function legsToPose(from: Pose, to: Pose, radius: number): Leg[] {
  const slack = slackOf(from, to, radius);
  /** A turn that is short of nothing by rounding is no turn, not a full circle. */
  const arc = (turn: number, start: number, end: number): Leg => {
    const length = radius * modulo(turn * (end - start), TAU);
    return { turn, length: length > radius * TAU - slack ? 0 : length };
  };
  const centre = ({ x, y, heading }: Pose, turn: number): Point => ({
    x: x - turn * radius * Math.sin(heading),
    y: y + turn * radius * Math.cos(heading),
  });

  const words: Leg[][] = [];
  for (const first of [1, -1]) {
    for (const last of [first, -first]) {
      const start = centre(from, first);
      const end = centre(to, last);
      const dx = end.x - start.x;
      const dy = end.y - start.y;
      const apart = magnitude(dx, dy);
      const bearing = Math.atan2(dy, dx);

      // Turn, straight, turn. Between opposite turns the straight crosses from one side to the other.
      const crossing = first === last ? 0 : 2 * radius;
      if (apart >= crossing - slack) {
        const straight = apart > crossing + slack ? Math.sqrt(apart ** 2 - crossing ** 2) : 0;
        const tangent = bearing + first * Math.atan2(crossing, straight);
        // An end's own heading wins if it fits.
        const doubt = doubtOf(straight, crossing, slack);
        const fits = (own: number): boolean => Math.abs(wrapAngle(own - tangent)) <= doubt;
        const heading = [from.heading, to.heading].find(fits) ?? tangent;
        const ahead = dx * Math.cos(heading) + dy * Math.sin(heading);
        const length = straight > 0 ? Math.max(0, ahead) : 0;
        words.push([
          arc(first, from.heading, heading),
          { turn: 0, length },
          arc(last, heading, to.heading),
        ]);
      }

      // Three turns, the middle one on a circle that touches both.
      if (first === last && apart <= 4 * radius) {
        const lean = Math.acos(apart / (4 * radius)) + Math.PI / 2;
        words.push([
          arc(first, from.heading, bearing + first * lean),
          { turn: -first, length: 2 * lean * radius },
          arc(first, bearing - first * lean, to.heading),
        ]);
      }
    }
  }
  const lengthOf = (legs: Leg[]): number => legs[0].length + legs[1].length + legs[2].length;
  return words.reduce((best, word) => (lengthOf(word) < lengthOf(best) ? word : best));
}

/** How far rounding may have turned a straight. The shorter it is, the less sure its heading. */
function doubtOf(straight: number, crossing: number, slack: number): number {
  if (straight > 0) return slack / straight;
  // Circles that touch have one tangent between them. Two that are the same have any.
  return crossing > 0 ? 0 : Infinity;
}
