// The box round a selection of several spots, and the grips that scale and rotate it.
import type { Point } from 'wayline';
import { minus } from './numbers.js';
import type { Transform } from './transform.js';
import { centreOf, grown } from './view.js';
import type { Box } from './view.js';

/** In pixels: how far the cage stands off the spots, and its knob off the cage. */
const [MARGIN, STALK] = [18, 26];
const HELD_TURN = Math.PI / 12;
/** A selection that was scaled to nothing could never be scaled back. */
const LEAST_SCALE = 0.01;

export interface CageGrip {
  at: Point;
  /** The corner of the selection that it scales. The knob has none. */
  corner?: Point;
}

function cornersOf({ x, y, width, height }: Box): Point[] {
  return [x, x + width].flatMap((across) =>
    [y, y + height].map((down) => ({ x: across, y: down })),
  );
}

export function cageOf(bounds: Box, zoom: number): { box: Box; grips: CageGrip[] } {
  const box = grown(bounds, MARGIN / zoom);
  const corners = cornersOf(bounds);
  const knob = { at: { x: centreOf(box).x, y: box.y - STALK / zoom } };
  return {
    box,
    grips: [...cornersOf(box).map((at, index) => ({ at, corner: corners[index] })), knob],
  };
}

/** Takes a corner to `to`, and leaves the opposite one. With `evenly` the proportions are kept. */
export function scaling(bounds: Box, corner: Point, to: Point, evenly: boolean): Transform {
  const centre = centreOf(bounds);
  const about = { x: 2 * centre.x - corner.x, y: 2 * centre.y - corner.y };
  const [was, is] = [minus(corner, about), minus(to, about)];
  const ratio = (now: number, before: number): number => {
    const factor = before ? now / before : 1;
    return Math.abs(factor) < LEAST_SCALE ? LEAST_SCALE : factor;
  };
  if (!evenly) return { about, scale: { x: ratio(is.x, was.x), y: ratio(is.y, was.y) } };
  const factor = ratio(is.x * was.x + is.y * was.y, was.x ** 2 + was.y ** 2);
  return { about, scale: { x: factor, y: factor } };
}

/** Turns about the middle by as much as a pointer has gone round it. `held` keeps to steps of 15°. */
export function rotation(bounds: Box, from: Point, to: Point, held: boolean): Transform {
  const about = centreOf(bounds);
  const bearing = ({ x, y }: Point): number => Math.atan2(y - about.y, x - about.x);
  const angle = bearing(to) - bearing(from);
  return { about, angle: held ? Math.round(angle / HELD_TURN) * HELD_TURN : angle };
}
