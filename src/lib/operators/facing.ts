import type { OperatorFunction } from 'rxjs';
import { checkNumber, oneOf } from '../core/check.js';
import { correctionOf } from '../core/facing/correction.js';
import { checkedLater, checkOptions, type Rules } from '../core/options.js';
import { Sheet, SHEET_RULES, type SheetOptions } from '../core/facing/sheet.js';
import type { AuthoredFrames } from '../core/travel/authored.js';
import type { Pose } from '../core/types.js';
import { eachPose, type Decorated, type Poses } from '../stream/each-pose.js';
import { mapInOrder } from '../stream/wire.js';

/** The options of `facing`. */
export interface FacingOptions extends SheetOptions {
  /** The number of frames in the sheet, spread evenly over a full turn. */
  frames: number;
  /**
   * What the frames of waypoints do. `'blend'` turns evenly from one to the next, whatever the road
   * does between them. `'correct'` follows the heading, turned by as much as each waypoint's frame
   * differs from the heading's there. Default: `'blend'`.
   */
  authored?: 'blend' | 'correct' | undefined;
}

/** The rules of every option but `frames`. */
export const FACING_RULES: Rules = { ...SHEET_RULES, authored: oneOf('blend', 'correct') };

type Faceable = Pose & { authored?: AuthoredFrames };

/** What `facing` adds to a pose. */
export interface Facing {
  /** The index into the sprite sheet. */
  frame: number;
}

/**
 * Adds `frame`, the index into a directional sprite sheet, to each pose.
 *
 * It takes the frame nearest to the heading. Between two waypoints that both have a `frame` it
 * blends those by `lerpFrame` instead, turned by half the sheet if the mover faces the other way.
 * It works on any stream of poses, or of arrays of poses.
 *
 * @example
 * ```ts
 * import { arcLength, facing, svgPath } from 'wayline';
 *
 * svgPath('M0 0h50v50')
 *   .pipe(arcLength(), facing({ frames: 8 }))
 *   .subscribe(({ frame }) => console.log(frame)); // 0 along the top, then 2
 * ```
 */
export function facing<T extends Poses>(
  options: FacingOptions,
): OperatorFunction<T, Decorated<T, Facing>> {
  checkOptions('facing', options, { ...FACING_RULES, frames: checkedLater });
  const sheet = new Sheet(options.frames, options);
  const { authored: use = 'blend', clockwise = true } = options;

  function frameOf({ heading, authored }: Faceable, previous: number): number {
    if (!authored) return sheet.frameFor(heading, previous);
    checkNumber('authored.from', authored.from);
    checkNumber('authored.to', authored.to);
    checkNumber('authored.t', authored.t);
    if (use === 'blend') return sheet.blend(authored);
    return sheet.frameFor(heading + correctionOf(authored, sheet, clockwise), previous);
  }

  return (poses$) =>
    mapInOrder(poses$, () => {
      const previous: number[] = [];
      const face = eachPose('facing', (pose: Faceable, index) => {
        const frame = frameOf(pose, previous[index]);
        previous[index] = frame;
        return { ...pose, frame };
      });
      return face as unknown as (poses: T) => Decorated<T, Facing>;
    });
}
