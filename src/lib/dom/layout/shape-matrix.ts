import { lineage } from '../elements.js';
import { flat } from './css-transforms.js';
import { mapPoint, svgToScreen, unitsToScreen } from './units.js';

/** Maps a shape's coordinates to the units of `owner`, if the two can be related. */
export function shapeMatrix(shape: SVGGraphicsElement, owner: Element): DOMMatrix | undefined {
  const elements = lineage(shape);
  const between = elements.slice(0, Math.max(0, elements.indexOf(owner)));
  const isDrawn = shape.getClientRects().length > 0;
  // Attributes still speak for a guide that is hidden, or not in the page at all.
  if (!isDrawn && between.length && between.every((each) => each.localName !== 'svg')) {
    return (between as SVGGraphicsElement[])
      .flatMap((each) => [...(each.transform?.baseVal ?? [])].reverse())
      .reduce((matrix, step) => matrix.preMultiplySelf(flat(step.matrix)), new DOMMatrix());
  }

  const toScreen = svgToScreen(shape);
  const matrix = toScreen && unitsToScreen(owner)?.inverse().multiply(toScreen);
  if (!matrix || !mapPoint(matrix, { x: 0, y: 0 })) return undefined;
  // Going to the screen and back leaves rounding, even where there is no transform.
  const { a, b, c, d, e, f } = matrix;
  return new DOMMatrix([a, b, c, d, e, f].map((value) => Number(value.toFixed(10))));
}
