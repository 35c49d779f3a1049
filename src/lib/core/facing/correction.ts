import { shorterWay, TAU } from '../numbers.js';
import type { AuthoredFrames } from '../travel/authored.js';
import type { Sheet } from './sheet.js';

/**
 * The angle by which authored frames turn a sprite from its heading, in radians.
 *
 * A waypoint's correction is how far its frame is from the one that the path's heading gives there.
 * Between two waypoints it passes from one to the other, so frames that agree with the heading
 * change nothing.
 */
export function correctionOf(authored: AuthoredFrames, sheet: Sheet, clockwise: boolean): number {
  const { from, to, t, fromHeading, toHeading } = authored;
  if (fromHeading === undefined || toHeading === undefined) return 0;
  const { frames } = sheet;
  // As the previous frame, the authored one wins where the heading is on the border between two.
  const first = from - sheet.frameFor(fromHeading, from);
  const second = to - sheet.frameFor(toHeading, to);
  const correction = first + t * shorterWay(second - first, frames);
  return (correction * TAU) / (clockwise ? frames : -frames);
}
