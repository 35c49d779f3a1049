import { shorterWay, TAU } from '../core/numbers.js';
import type { Point } from '../core/types.js';
import { isInsideSvg, styleOf, type StyledElement } from './elements.js';
import { isNearMatrix } from './layout/affine.js';
import { attributeTransform } from './layout/css-transforms.js';
import { hasLayout, refuseWithout } from './layout/support.js';

export type WriteTransform = (place: Point, angle: number) => void;

const TOP_LEFT = '0px 0px';

/** Kept by element, so that the angle stays unwrapped when another stream takes it over. */
const angles = new WeakMap<Element, number>();

/** Makes the function that puts an element's `origin` on a place, and turns it about there. */
export function transformWriter(element: StyledElement, origin?: Point): WriteTransform {
  const write = isInsideSvg(element) ? svgWriter(element, origin) : cssWriter(element, origin);
  return (place, angle) => {
    const previous = angles.get(element) ?? 0;
    const unwrapped = previous + shorterWay((angle % TAU) - previous, TAU);
    angles.set(element, unwrapped);
    write(place, (unwrapped * 360) / TAU);
  };
}

function cssWriter({ style }: StyledElement, origin: Point = { x: 0.5, y: 0.5 }): WriteTransform {
  const [left, top] = [origin.x * 100, origin.y * 100];
  const toOrigin = `translate(${-left}%, ${-top}%)`;
  return ({ x, y }, degrees) => {
    // Every time, as a framework that sets the style attribute wipes it.
    style.transformOrigin = `${left}% ${top}%`;
    style.transform = `${toOrigin} translate(${x}px, ${y}px) rotate(${degrees}deg)`;
  };
}

function svgWriter(element: SVGGraphicsElement, origin?: Point): WriteTransform {
  const { style } = element;
  let shift: Point | undefined;
  let isOverridden: boolean | undefined;
  return ({ x, y }, degrees) => {
    if (origin) shift ??= shiftTo(element, origin);
    // CSS can move the point that the attribute turns about.
    if (style.transformOrigin !== TOP_LEFT) {
      style.transformOrigin = TOP_LEFT;
      style.transformBox = 'view-box';
    }
    const toOrigin = shift ? ` translate(${shift.x} ${shift.y})` : '';
    element.setAttribute('transform', `translate(${x} ${y}) rotate(${degrees})${toOrigin}`);

    isOverridden ??= hasCssTransform(element);
    if (!isOverridden) return;
    const toOriginInCss = shift ? ` translate(${shift.x}px, ${shift.y}px)` : '';
    style.transform = `translate(${x}px, ${y}px) rotate(${degrees}deg)${toOriginInCss}`;
  };
}

/** The move that brings `origin` to (0, 0). It is not known until the element is drawn. */
function shiftTo(element: SVGGraphicsElement, origin: Point): Point | undefined {
  if (!('getBBox' in element)) refuseWithout('getBBox', 'The origin of an SVG element');
  const { x, y, width, height } = element.getBBox();
  if (!width && !height) return undefined;
  return { x: -(x + origin.x * width), y: -(y + origin.y * height) };
}

/** Whether a `transform` in CSS hides the attribute. */
function hasCssTransform(element: SVGGraphicsElement): boolean {
  if (element.style.transform) return true;
  const { transform } = styleOf(element);
  if (!hasLayout() || !transform || transform === 'none') return false;
  return !isNearMatrix(new DOMMatrix(transform), attributeTransform(element));
}
