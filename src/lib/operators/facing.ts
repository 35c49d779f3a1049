import type { OperatorFunction } from 'rxjs';
import { checkedLater, checkOptions } from '../core/options.js';
import { Sheet, SHEET_RULES, type SheetOptions } from '../core/facing/sheet.js';
import type { AuthoredFrames } from '../core/travel/authored.js';
import type { Pose } from '../core/types.js';
import { eachPose, type Decorated, type Poses } from '../stream/each-pose.js';
import { mapInOrder } from '../stream/wire.js';

/** The options of `facing`. */
export interface FacingOptions extends SheetOptions {
  /** The number of frames in the sheet, spread evenly over a full turn. */
  frames: number;
}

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
  checkOptions('facing', options, { ...SHEET_RULES, frames: checkedLater });
  const sheet = new Sheet(options.frames, options);
  return (poses$) =>
    mapInOrder(poses$, () => {
      const previous: number[] = [];
      const face = eachPose('facing', (pose: Pose & { authored?: AuthoredFrames }, index) => {
        const frame = pose.authored
          ? sheet.blend(pose.authored)
          : sheet.frameFor(pose.heading, previous[index]);
        previous[index] = frame;
        return { ...pose, frame };
      });
      return face as unknown as (poses: T) => Decorated<T, Facing>;
    });
}
