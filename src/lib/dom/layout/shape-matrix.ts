import { isGraphic, lineage } from '../elements.js';
import { flat } from './affine.js';
import { between, svgToScreen, unitsOwner, unitsToScreen } from './units.js';

/** The element whose units a shape's outline is given in. */
export function unitsFor(shape: SVGGraphicsElement, relativeTo: Element | null): Element {
  const given = relativeTo ?? shape;
  return isGraphic(given) ? unitsOwner(given) : given;
}

/** Maps a shape's coordinates to the units of `owner`, if the two can be related. */
export function shapeMatrix(shape: SVGGraphicsElement, owner: Element): DOMMatrix | undefined {
  if (shape.getClientRects().length) return throughScreen(shape, owner);

  // A browser gives no matrix for what it does not draw, but the attributes still tell.
  const matrix = new DOMMatrix();
  for (const each of lineage(shape) as SVGGraphicsElement[]) {
    if (each === owner) return matrix;
    if (each.localName === 'svg') return throughScreen(each, owner)?.multiply(flat(matrix));
    for (const step of [...(each.transform?.baseVal ?? [])].reverse()) {
      matrix.preMultiplySelf(flat(step.matrix));
    }
  }
  return undefined;
}

function throughScreen(element: SVGGraphicsElement, owner: Element): DOMMatrix | undefined {
  const matrix = between(svgToScreen(element), unitsToScreen(owner));
  if (!matrix) return undefined;
  // Going to the screen and back leaves rounding, even where there is no transform.
  const { a, b, c, d, e, f } = matrix;
  return new DOMMatrix([a, b, c, d, e, f].map((value) => Number(value.toFixed(10))));
}
