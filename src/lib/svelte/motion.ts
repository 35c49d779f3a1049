import { tap, type Observable } from 'rxjs';
import { checkedLater } from '../core/options.js';
import { untrack } from 'svelte';
import type { Attachment } from 'svelte/attachments';
import type { Point, Pose } from '../core/types.js';
import { moveElement } from '../dom/move-element.js';
import { readMoveOptions, type MoveElementOptions } from '../dom/move-options.js';
import { showFrame } from '../dom/show-frame.js';
import { readSheet, type SpriteSheet } from '../dom/sprite-sheet.js';
import { checkStream } from '../stream/live.js';

/** The options of `motion`: those of `moveElement`, and a sprite sheet. */
export interface MotionOptions extends MoveElementOptions {
  /**
   * Also shows each pose's `frame` from this sheet, as `showFrame` does. `rotate` then defaults to
   * false, since the frames do the turning. Default: none.
   */
  sheet?: SpriteSheet | undefined;
}

/**
 * An attachment that moves an element along a stream of poses, without re-rendering anything.
 *
 * Write `{@attach motion(pose)}`. It subscribes when the element is mounted, and unsubscribes when it
 * is destroyed. If the stream or an option changes, it subscribes afresh. Svelte runs no attachment
 * on a server, so to render a still frame there, read `$pose` instead.
 *
 * @example
 * ```ts
 * import { arcLength, svgPath } from 'wayline';
 * import { motion } from 'wayline/svelte';
 *
 * const pose = svgPath('M0 0q200 0 200 200').pipe(arcLength());
 * const fly = motion(pose, { rotate: Math.PI / 2 }); // <img {@attach fly} src="rocket.svg" alt="" />
 * ```
 */
export function motion(
  poses: Observable<Pose | Point>,
  options: MotionOptions = {},
): Attachment<Element> {
  checkStream('poses', poses);
  const { origin, alignTo } = readMoveOptions('motion', options, { sheet: checkedLater });
  const sheet = options.sheet === undefined ? undefined : readSheet(options.sheet);
  const { rotate = !sheet } = options;

  return (element) =>
    untrack(() => {
      const framed$ = poses as Observable<Point & { frame: number }>;
      const shown$ = sheet ? framed$.pipe(tap(showFrame(element, sheet))) : framed$;
      const subscription = shown$.subscribe(moveElement(element, { rotate, origin, alignTo }));
      return () => subscription.unsubscribe();
    });
}
