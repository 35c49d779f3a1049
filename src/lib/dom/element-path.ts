import { distinctUntilChanged, EMPTY, filter, map, merge, startWith, type Observable } from 'rxjs';
import { checkBoolean } from '../core/check.js';
import { checkedLater, checkOptions } from '../core/options.js';
import { PATH_RULES } from '../core/curves/options.js';
import { parseSvgPath } from '../core/curves/parse-svg-path.js';
import { WaylineError } from '../core/errors.js';
import type { Path, PathOptions } from '../core/path/types.js';
import { checkElement, checkShape, lineage, withElement, type LiveElement } from './elements.js';
import { isIdentity, isSameMatrix, IDENTITY } from './layout/affine.js';
import { layoutChanges, mutations, UNIT_ATTRIBUTES } from './layout/changes.js';
import { checkSamePage } from './layout/frames.js';
import { shapeMatrix, unitsFor } from './layout/shape-matrix.js';
import { outlineData } from './outline-data.js';
import { SHAPE_ATTRIBUTES } from './shape-attributes.js';

/** The options of `elementPath`. */
export interface ElementPathOptions extends PathOptions {
  /**
   * The element whose units the path is in, as for `alignTo`. Give the group that holds the mover, if
   * that has a transform. Default: the outermost `<svg>`.
   */
  relativeTo?: Element | null | undefined;
  /**
   * Emits a new path whenever an attribute or a resize changes the outline, and so never completes.
   * While there is no outline it waits, where it would otherwise fail. Default: false.
   */
  watch?: boolean | undefined;
}

/**
 * Emits the outline of an SVG `path`, `line`, `polyline`, `polygon`, `rect`, `circle` or `ellipse`.
 *
 * The shape is read at subscription. Its own transform and those of the groups around it are applied,
 * so the path is in the units of the viewBox. It may be hidden, or in `<defs>`. Geometry set in
 * CSS wins over the attributes, as it does on the screen.
 *
 * @example
 * ```ts
 * import { arcLength } from 'wayline';
 * import { elementPath, moveElement } from 'wayline/dom';
 *
 * declare const orbit: SVGEllipseElement;
 * declare const moon: SVGCircleElement;
 *
 * elementPath(orbit).pipe(arcLength({ repeat: 'loop' })).subscribe(moveElement(moon));
 * ```
 */
export function elementPath(
  element: LiveElement,
  options: ElementPathOptions = {},
): Observable<Path<never>> {
  checkOptions('elementPath', options, {
    relativeTo: checkedLater,
    watch: checkedLater,
    ...PATH_RULES,
  });
  const { relativeTo = null, watch = false, tolerance } = options;
  if (relativeTo !== null) checkElement('relativeTo', relativeTo);
  checkBoolean('watch', watch);

  return withElement(element, checkShape, (shape) => {
    if (relativeTo) checkSamePage('relativeTo', relativeTo, shape);
    const owner = unitsFor(shape, relativeTo);
    return (watch ? changesTo(shape, owner) : EMPTY).pipe(
      startWith(undefined),
      map(() => ({
        d: outlineData(shape),
        matrix: shapeMatrix(shape, owner),
      })),
      filter(({ d, matrix }) => !watch || Boolean(d && matrix)),
      distinctUntilChanged(
        (a, b) => a.d === b.d && isSameMatrix(a.matrix ?? IDENTITY, b.matrix ?? IDENTITY),
      ),
      map(({ d, matrix }) => {
        if (!d) return refuse(shape, 'has no outline');
        if (!matrix) return refuse(shape, 'cannot be put in those units while nothing is drawn');
        const path = parseSvgPath(d, { tolerance });
        return isIdentity(matrix) ? path : path.transform(matrix);
      }),
    );
  });
}

function changesTo(shape: Element, owner: Element): Observable<void> {
  const attributeFilter = [...SHAPE_ATTRIBUTES, ...UNIT_ATTRIBUTES, 'class', 'style'];
  const elements = [...lineage(shape), ...lineage(owner)];
  return merge(layoutChanges([shape, owner]), mutations(elements, { attributeFilter }));
}

function refuse({ localName }: Element, fault: string): never {
  throw new WaylineError('invalid-argument', `The <${localName}> given to elementPath ${fault}.`);
}
