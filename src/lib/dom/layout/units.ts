import { isGraphic, isInsideSvg, lineage, outermostSvg, styleOf } from '../elements.js';
import { borderSize, contentBox, pictureBox } from './box.js';
import { attributeTransform, outerDistortion, ownTransform } from './css-transforms.js';
import { fitViewBox, nestedBox } from './view-box.js';
import { withinPicture } from './within-picture.js';
import { screenBounds } from './zoom.js';

// Each matrix here maps to the viewport's pixels, and is missing while the element is not drawn.

const SVG_CONTAINERS = ['svg', 'g', 'a', 'switch'];

/** Maps an element's own units: those in which its content is drawn. */
export function unitsToScreen(element: Element): DOMMatrix | undefined {
  if (isGraphic(element)) return svgToScreen(unitsOwner(element));
  const style = styleOf(element);
  const box = shownBoxToScreen(element, style);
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
  if (!isInsideSvg(element)) return boxToScreen(element, styleOf(element));
  const parent = element.parentElement;
  return parent && isGraphic(parent) ? svgToScreen(parent) : undefined;
}

/**
 * Maps the coordinates inside an SVG element. `getScreenCTM` is trusted only within one picture:
 * WebKit's leaves out CSS transforms, and Firefox's misplaces zoom, borders and a nested viewBox.
 */
export function svgToScreen(element: SVGGraphicsElement): DOMMatrix | undefined {
  if (element.localName === 'svg') return viewportToScreen(element as SVGSVGElement);
  const svg = outermostSvg(element);
  if (svg.localName !== 'svg') return undefined;
  const inPicture = withinPicture(element, svg as SVGSVGElement);
  return inPicture && svgToScreen(svg)?.multiply(inPicture);
}

function viewportToScreen(svg: SVGSVGElement): DOMMatrix | undefined {
  if (svg.ownerSVGElement) {
    const place = placeToScreen(svg)?.multiply(attributeTransform(svg));
    return place?.multiply(fitViewBox(svg, nestedBox(svg)));
  }
  const style = styleOf(svg);
  return shownBoxToScreen(svg, style)?.multiply(fitViewBox(svg, contentBox(svg, style)));
}

/** Maps the viewport of the document in a frame. */
export function frameToScreen(frame: Element): DOMMatrix | undefined {
  const style = styleOf(frame);
  const { x, y, width } = contentBox(frame, style);
  // Browsers differ on whether a frame's zoom reaches its document.
  const innerWidth = (frame as HTMLIFrameElement).contentWindow?.innerWidth || width;
  const scale = Math.abs(innerWidth - width) > 1 ? width / innerWidth : 1;
  return shownBoxToScreen(frame, style)?.translate(x, y).scale(scale);
}

/** Maps the border box as it is shown. */
function shownBoxToScreen(element: Element, style: CSSStyleDeclaration): DOMMatrix | undefined {
  return boxToScreen(element, style)?.multiply(aboutOrigin(element, style));
}

/** Maps the border box as it would lie without the element's own `transform`. */
function boxToScreen(element: Element, style: CSSStyleDeclaration): DOMMatrix | undefined {
  if (!element.getClientRects().length) return undefined;
  // However a box is turned or skewed, its centre is the centre of its bounding rectangle.
  const [width, height] = borderSize(element, style);
  const bounds = screenBounds(element);
  const holder = lineage(element).find(isInsideSvg);
  const around = holder ? svgToScreen(holder) : new DOMMatrix();
  const matrix = around?.multiply(outerDistortion(element));
  if (!matrix) return undefined;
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
