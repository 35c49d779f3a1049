import { checkPoint, isNumber } from '../core/check.js';
import { checkedLater, checkOptions, type Rules } from '../core/options.js';
import { fail } from '../core/errors.js';
import type { Point, PointLike } from '../core/types.js';
import { checkElement } from './elements.js';

/** The options of `moveElement`. */
export interface MoveElementOptions {
  /**
   * Whether the element turns with the heading. A number is added to the heading, in radians: give
   * `Math.PI / 2` for art that points up. Default: true, for art that points along +x.
   */
  rotate?: boolean | number | undefined;
  /**
   * The point of the element that sits on the path and that it turns about, as shares of its width
   * and height: `[0.5, 1]` is the middle of its bottom edge. Default: the centre of an HTML element,
   * and the (0, 0) that an element inside an SVG is drawn around.
   */
  origin?: PointLike | undefined;
  /**
   * The element whose units the poses are in: an `<svg>` or a shape in it (the viewBox), a `<g>` (the
   * units inside it), a canvas (drawing units) or other HTML (CSS pixels). Default: none.
   */
  alignTo?: Element | null | undefined;
}

export interface MoveSettings {
  rotate: boolean | number;
  origin: Point | undefined;
  alignTo: Element | undefined;
}

/** Checks `MoveElementOptions`, and every other option by `more`. */
export function readMoveOptions(
  owner: string,
  options: MoveElementOptions,
  more: Rules = {},
): MoveSettings {
  checkOptions(owner, options, {
    rotate: checkedLater,
    origin: checkedLater,
    alignTo: checkedLater,
    ...more,
  });
  const { rotate = true, origin, alignTo = null } = options;
  if (typeof rotate !== 'boolean' && !isNumber(rotate)) {
    fail('rotate', 'true, false or an angle in radians', rotate);
  }
  return {
    rotate,
    origin: origin === undefined ? undefined : checkPoint('origin', origin),
    alignTo: alignTo === null ? undefined : checkElement('alignTo', alignTo),
  };
}
