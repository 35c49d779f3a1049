import type { NextObserver } from 'rxjs';
import { checkDistance } from '../core/check.js';
import { checkedLater, checkOptions } from '../core/options.js';
import type { Distance, Point, Pose } from '../core/types.js';
import { checkElement, checkShape } from './elements.js';
import { strokeWriter } from './stroke/write-stroke.js';
import { outlineReader } from './stroke/outline.js';
import { readTip, stretchTo } from './stroke/stretch.js';

/** The options of `drawPath`. */
export interface DrawPathOptions {
  /** Where the stroke begins. Give the mover's own `from`, if it has one. Default: 0. */
  from?: Distance | undefined;
  /**
   * Where a progress of 1 is. Before `from`, the stroke grows backward, and on a closed shape it may
   * lie past the seam, as `'125%'` does. Default: the end.
   */
  to?: Distance | undefined;
  /** The `relativeTo` that `elementPath` was given, if any. Default: the outermost `<svg>`. */
  relativeTo?: Element | null | undefined;
}

/**
 * An observer that reveals the stroke of an SVG shape, up to each pose or progress.
 *
 * A number is a share of the way from 0 to 1, as for `scrub`. A pose puts the tip on the mover,
 * whether its path came from `elementPath` or from the shape's own `d`. A bare point puts it on the
 * nearest part of the outline. At the start nothing shows, not even a round cap.
 *
 * It sets the `stroke-dasharray` and `stroke-dashoffset` styles, and a dashed stroke stays dashed.
 * Where dashes would misplace the tip, the `d` attribute is cut short instead: on a `<path>` with
 * several subpaths, whose fill then grows with it, and on a winding one with no fill or gradient.
 * `elementPath` still gives the whole of such a path.
 *
 * @example
 * ```ts
 * import { tap } from 'rxjs';
 * import { arcLength } from 'wayline';
 * import { drawPath, elementPath, moveElement } from 'wayline/dom';
 *
 * declare const route: SVGPathElement;
 * declare const plane: SVGGElement;
 *
 * elementPath(route)
 *   .pipe(arcLength({ speed: 120 }), tap(drawPath(route)))
 *   .subscribe(moveElement(plane));
 * ```
 */
export function drawPath<T extends number | Point = number | Pose | Point>(
  element: Element,
  options: DrawPathOptions = {},
): NextObserver<T> {
  const shape = checkShape('element', element);
  checkOptions('drawPath', options, {
    from: checkDistance,
    to: checkDistance,
    relativeTo: checkedLater,
  });
  const { from = 0, to = '100%', relativeTo = null } = options;
  if (relativeTo !== null) checkElement('relativeTo', relativeTo);
  const readOutline = outlineReader(shape, relativeTo);
  const write = strokeWriter(shape);

  const next = (value: number | Point): void => {
    const tip = readTip(value);
    const outline = readOutline();
    if (outline) write(outline, stretchTo(tip, outline, { from, to }));
  };
  return { next };
}
