import { WaylineError } from '../../core/errors.js';
import { framesAround } from '../elements.js';
import { between } from './affine.js';
import { frameToScreen } from './units.js';

/** An element, and a matrix to the viewport of its own document. */
export type Placed = [element: Element, toScreen: DOMMatrix | undefined];

/** Maps the units of `from` to those of `to`, which may lie in different frames of a page. */
export function acrossFrames(from: Placed, to: Placed): DOMMatrix | undefined {
  const isOneDocument = from[0].ownerDocument === to[0].ownerDocument;
  return isOneDocument ? between(from[1], to[1]) : between(toOutermost(from), toOutermost(to));
}

/** Refuses an element whose place cannot be compared with `other`'s. */
export function checkSamePage(name: string, element: Element, other: Element): void {
  const [view, otherView] = [element, other].map(outermostWindow);
  if (!view || !otherView || view === otherView) return;
  const message = `${name} must be in the same page as the element, or in a frame of it with the same origin; found one in another window.`;
  throw new WaylineError('invalid-argument', message);
}

function toOutermost([element, toScreen]: Placed): DOMMatrix | undefined {
  return framesAround(element).reduce<DOMMatrix | undefined>(
    (matrix, frame) => matrix && frameToScreen(frame)?.multiply(matrix),
    toScreen,
  );
}

function outermostWindow(element: Element): Window | null {
  return (framesAround(element).at(-1) ?? element).ownerDocument.defaultView;
}
