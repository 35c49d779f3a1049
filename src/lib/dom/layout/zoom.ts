import { lineage, styleOf } from '../elements.js';
import type { Box } from './box.js';

export function zoomOf(style: CSSStyleDeclaration): number {
  return Number(style.zoom) || 1;
}

/** An element's bounding rectangle, in the viewport's pixels. */
export function screenBounds(element: Element): Box {
  const bounds = element.getBoundingClientRect();
  const hasStandardZoom: boolean = 'currentCSSZoom' in element;
  if (hasStandardZoom) return bounds;

  // The older kind, which WebKit has, divides the place in the document by the element's zoom.
  const zoom = lineage(element).reduce((product, each) => product * zoomOf(styleOf(each)), 1);
  const { scrollX = 0, scrollY = 0 } = element.ownerDocument.defaultView ?? {};
  return {
    x: (bounds.x + scrollX) * zoom - scrollX,
    y: (bounds.y + scrollY) * zoom - scrollY,
    width: bounds.width * zoom,
    height: bounds.height * zoom,
  };
}
