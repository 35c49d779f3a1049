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

let zoomsComputedTransforms: boolean | undefined;

/** What the translation in an element's computed `transform` has been multiplied by. */
export function zoomInTransform(element: Element): number {
  const zoom = element.currentCSSZoom ?? 1;
  if (zoom === 1) return 1;
  zoomsComputedTransforms ??= probeZoom(element.ownerDocument);
  return zoomsComputedTransforms ? zoom : 1;
}

/** Firefox leaves the zoom in, and only trying it tells. */
function probeZoom(page: Document): boolean {
  const probe = page.createElement('div');
  probe.style.cssText = 'all:initial;position:fixed;zoom:100;transform:translate(1px)';
  page.documentElement.append(probe);
  const { e } = new DOMMatrix(styleOf(probe).transform);
  probe.remove();
  return Math.round(e) !== 1;
}
