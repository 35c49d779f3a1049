import { isGraphic, isInsideSvg, outermostSvg } from '../elements.js';
import { flat, mapPoint } from './affine.js';
import { borderSize, pictureBox } from './box.js';
import { outerDistortion, ownTransform } from './css-transforms.js';

// Each matrix here maps to the viewport's pixels, and is missing while the element is not drawn.

const SVG_CONTAINERS = ['svg', 'g', 'a', 'switch'];

/** Maps an element's own units: those in which its content is drawn. */
export function unitsToScreen(element: Element): DOMMatrix | undefined {
  if (isGraphic(element)) return svgToScreen(unitsOwner(element));
  const style = getComputedStyle(element);
  const box = boxToScreen(element, style)?.multiply(aboutOrigin(element, style));
  if (element.localName === 'canvas') {
    const canvas = element as HTMLCanvasElement;
    const { x, y, width, height } = pictureBox(canvas, style);
    if (!canvas.width || !canvas.height) return undefined;
    return box?.translate(x, y).scale(width / canvas.width, height / canvas.height);
  }
  // From where a child at `left: 0; top: 0` lies. The page's own scroll is in its box already.
  if (element === element.ownerDocument.scrollingElement) return box;
  return box?.translate(
    parseFloat(style.borderLeftWidth) - element.scrollLeft,
    parseFloat(style.borderTopWidth) - element.scrollTop,
  );
}

/** A shape holds no content, so it has the units of the whole picture. */
export function unitsOwner(element: SVGGraphicsElement): SVGGraphicsElement {
  return SVG_CONTAINERS.includes(element.localName) ? element : outermostSvg(element);
}

/** Maps the units in which an element's `transform` is written. */
export function placeToScreen(element: Element): DOMMatrix | undefined {
  if (!isInsideSvg(element)) return boxToScreen(element, getComputedStyle(element));
  const parent = element.parentElement;
  return parent && isGraphic(parent) ? svgToScreen(parent) : undefined;
}

/** Maps the units of `from` to those of `to`, given how each maps to the screen. */
export function between(from?: DOMMatrix, to?: DOMMatrix): DOMMatrix | undefined {
  const matrix = from && to?.inverse().multiply(flat(from));
  return matrix && mapPoint(matrix, { x: 0, y: 0 }) && matrix;
}

export function svgToScreen(element: SVGGraphicsElement): DOMMatrix | undefined {
  const matrix = outermostSvg(element).getClientRects().length > 0 && element.getScreenCTM();
  return matrix ? flat(matrix) : undefined;
}

/** Maps the border box as it would lie without the element's own `transform`. */
function boxToScreen(element: Element, style: CSSStyleDeclaration): DOMMatrix | undefined {
  if (!element.getClientRects().length) return undefined;
  // However a box is turned or skewed, its centre is the centre of its bounding rectangle.
  const [width, height] = borderSize(element, style);
  const bounds = element.getBoundingClientRect();
  const matrix = outerDistortion(element);
  const centre = matrix
    .multiply(aboutOrigin(element, style))
    .transformPoint({ x: width / 2, y: height / 2 });
  matrix.e += bounds.x + bounds.width / 2 - centre.x;
  matrix.f += bounds.y + bounds.height / 2 - centre.y;
  return matrix;
}

function aboutOrigin(element: Element, style: CSSStyleDeclaration): DOMMatrix {
  const [x = 0, y = 0] = style.transformOrigin.split(' ').map((part) => parseFloat(part) || 0);
  return new DOMMatrix().translate(x, y).multiply(ownTransform(element, style)).translate(-x, -y);
}
