import type { CheckedCourse } from '../travel/checked-course.js';
import type { Way } from '../travel/layout.js';
import { capsOf, type Caps } from './caps.js';
import type { Limits } from './limits.js';

/** The caps of a course as a mover meets them, with distances counted from the end it sets off at. */
export interface Envelope extends Caps {
  length: number;
  closed: boolean;
  /** At each node, the greatest squared speed from which it can brake for every cap to come. */
  safeSquares: number[];
}

/** Everything about a mover's speed that depends on the course and the limits alone. */
export class SpeedPlan {
  /** It serves top speeds up to this. */
  readonly ceiling: number;
  private readonly caps: Caps;
  private readonly braking: number;
  private readonly length: number;
  private readonly closed: boolean;
  private readonly envelopes = new Map<Way, Envelope>();

  constructor(course: CheckedCourse, limits: Limits, ceiling: number) {
    this.ceiling = ceiling;
    this.caps = capsOf(course, limits, ceiling);
    this.braking = limits.braking;
    this.length = course.layout.length;
    this.closed = course.layout.closed;
  }

  envelope(way: Way): Envelope {
    const envelope = this.envelopes.get(way) ?? this.draw(way);
    this.envelopes.set(way, envelope);
    return envelope;
  }

  private draw(way: Way): Envelope {
    const { caps, length, closed, braking } = this;
    const distances =
      way > 0 ? [...caps.distances] : caps.distances.map((distance) => length - distance).reverse();
    const squares = way > 0 ? [...caps.squares] : [...caps.squares].reverse();
    const last = distances.length - 1;

    // The backward pass. A second lap of it carries the first bends back over the seam.
    const safeSquares = [...squares];
    for (let pass = 0; pass < (closed ? 2 : 1); pass++) {
      if (closed) safeSquares[last] = Math.min(safeSquares[last], safeSquares[0]);
      for (let node = last - 1; node >= 0; node--) {
        const room = distances[node + 1] - distances[node];
        const safe = squareBefore(safeSquares[node + 1], room, braking);
        safeSquares[node] = Math.min(safeSquares[node], safe);
      }
    }
    if (!closed) {
      // A node that is never reached, so that there is always one ahead.
      distances.push(Infinity);
      squares.push(squares[last]);
      safeSquares.push(squares[last]);
    }
    return { distances, squares, safeSquares, length, closed };
  }
}

/** The squared speed from which braking over `room` ends at `square`. */
export function squareBefore(square: number, room: number, braking: number): number {
  return room > 0 ? square + 2 * braking * room : square;
}

/** A slider that is dragged asks for a new plan at every step, so only the latest are kept. */
const PLANS_PER_COURSE = 16;
const plansByCourse = new WeakMap<CheckedCourse, Map<string, SpeedPlan>>();

/** The plan for a top speed. Movers with the same course and limits share one. */
export function planSpeeds(course: CheckedCourse, limits: Limits, topSpeed: number): SpeedPlan {
  // Rounding up lets a live speed change, and movers differ, without a plan for each.
  const ceiling = 2 ** Math.max(0, Math.floor(Math.log2(topSpeed)) + 1);
  const key = JSON.stringify([ceiling, limits.braking, limits.cornering, limits.zones]);
  const plans = plansByCourse.get(course) ?? new Map<string, SpeedPlan>();
  const plan = plans.get(key) ?? new SpeedPlan(course, limits, ceiling);

  plansByCourse.set(course, plans);
  plans.set(key, plan);
  const [oldest] = plans.keys();
  if (plans.size > PLANS_PER_COURSE) plans.delete(oldest);
  return plan;
}
