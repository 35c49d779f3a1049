import { headingOf } from '../numbers.js';
import { lengthOf } from '../space/vector.js';
import type { Ruler } from './ruler.js';
import type { Place } from './way.js';

/** A step of this share of a point's coordinates is a few of their last digits. */
const ROUNDING = 1e-14;

/** A recorded point, and the straight stretch that led to it. A jump is a stretch of no length. */
export interface Footprint extends Place {
  heading: number;
  /** The distance that the head had covered by here. */
  odometer: number;
  /** How far `x` and `y` change in each unit of the stretch. */
  cos: number;
  sin: number;
}

/** The recorded points. Their odometers stand again side by side, where they are quick to search. */
export interface Track {
  prints: Footprint[];
  odometers: number[];
  /** The head's own heading at the first point, if the trail began there and it had one. */
  startHeading: number | undefined;
}

/** The footprints of a track from `first` to before `last`, and the head's, which counts as `last`. */
export interface Span {
  track: Track;
  first: number;
  last: number;
  tip: Footprint;
}

export function printAt({ track, last, tip }: Span, index: number): Footprint {
  return index < last ? track.prints[index] : tip;
}

export function startingPrint({ x, y, z, sample }: Place, heading: number): Footprint {
  return { x, y, z, sample, heading, odometer: 0, cos: 0, sin: 0 };
}

/** The same footprint at another place, as if the head had got there in no distance. */
export function movedPrint(print: Footprint, { x, y, z, sample }: Place): Footprint {
  const { heading, odometer, cos, sin } = print;
  return { x, y, z, sample, heading, odometer, cos, sin };
}

/** The footprint at the end of a straight stretch. A step that is only rounding has no direction. */
export function printAfter(from: Footprint, to: Place, ruler: Ruler): Footprint {
  const step = ruler.step(from, to);
  const length = lengthOf(step);
  if (length <= ROUNDING * (Math.abs(to.x) + Math.abs(to.y))) return movedPrint(from, to);
  const isVertical = step.x === 0 && step.y === 0;
  return {
    x: to.x,
    y: to.y,
    z: to.z,
    sample: to.sample,
    heading: isVertical ? from.heading : headingOf(step.x, step.y),
    odometer: from.odometer + length,
    cos: step.x / length,
    sin: step.y / length,
  };
}
