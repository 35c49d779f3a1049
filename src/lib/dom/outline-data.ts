import { shapeData } from '../core/curves/shape-data.js';
import { shapeAttributes } from './shape-attributes.js';

/** The paths that `drawPath` has cut short: what they held, and what it left of them. */
const cuts = new WeakMap<Element, { whole: string; part: string }>();

/** The path data of a shape's whole outline. It is empty if the shape draws nothing. */
export function outlineData(shape: SVGGraphicsElement): string {
  const cut = cuts.get(shape);
  const isStillCut = cut !== undefined && cut.part === shape.getAttribute('d');
  return isStillCut ? cut.whole : shapeData(shape.localName, shapeAttributes(shape));
}

/** Has a path draw only a part of its outline, until someone else sets its `d`. */
export function cutShort(path: SVGGraphicsElement, whole: string, part: string): void {
  cuts.set(path, { whole, part });
  if (path.getAttribute('d') !== part) path.setAttribute('d', part);
}
