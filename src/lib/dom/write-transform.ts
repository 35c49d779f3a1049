import { shorterWay, TAU } from '../core/numbers.js';
import type { Point } from '../core/types.js';
import { isInsideSvg, type StyledElement } from './elements.js';

export type WriteTransform = (place: Point, angle: number) => void;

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
  let toOrigin = '';
  return ({ x, y }, degrees) => {
    if (origin && !toOrigin) {
      // The box is empty until the element is drawn.
      const box = element.getBBox();
      const [left, top] = [box.x + origin.x * box.width, box.y + origin.y * box.height];
      if (box.width || box.height) toOrigin = ` translate(${-left} ${-top})`;
    }
    element.setAttribute('transform', `translate(${x} ${y}) rotate(${degrees})${toOrigin}`);
  };
}
