import { lineage, styleOf } from '../elements.js';
import { screenBounds } from './zoom.js';

export type Axis = 'x' | 'y';

const NAMES = {
  x: {
    start: 'x',
    size: 'width',
    overflow: 'overflowX',
    scrolled: 'scrollLeft',
    content: 'scrollWidth',
    border: 'clientLeft',
    view: 'clientWidth',
    outer: 'offsetWidth',
  },
  y: {
    start: 'y',
    size: 'height',
    overflow: 'overflowY',
    scrolled: 'scrollTop',
    content: 'scrollHeight',
    border: 'clientTop',
    view: 'clientHeight',
    outer: 'offsetHeight',
  },
} as const;

/** The element that holds the scroll position, if this one can be scrolled along the axis. */
export function scrollerOf(element: Element, axis: Axis): Element | undefined {
  const { overflow, content, view } = NAMES[axis];
  const { body, documentElement } = element.ownerDocument;
  const overflowOf = (each: Element): string => styleOf(each)[overflow];
  const scrolls = /auto|scroll/.test(overflowOf(element)) && element[content] > element[view];
  // The body's overflow is the page's, unless the root has one of its own.
  const isPage =
    element === documentElement ||
    (element === body && (!scrolls || overflowOf(documentElement) === 'visible'));
  return isPage ? pageOf(element) : scrolls ? element : undefined;
}

/** How far an element's content has been scrolled, as a share of how far it can be. */
export function scrolledShare(element: Element, axis: Axis): number {
  const { scrolled, content, view } = NAMES[axis];
  const scroller = scrollerOf(element, axis) ?? element;
  const room = scroller[content] - scroller[view];
  // Negative when written right to left, or in a reversed flex box.
  const distance = Math.abs(scroller[scrolled]);
  // The room is rounded and the position is not, so on a zoomed page the end falls short of it.
  return distance === 0 ? 0 : room - distance < 1 ? 1 : distance / room;
}

/** How far an element has passed through the view of whatever scrolls it. It is not clamped. */
export function passedShare(element: Element, axis: Axis, range: 'cover' | 'contain'): number {
  if (!element.getClientRects().length) return 0;
  const scroller = lineage(element)
    .slice(1)
    .reduce<Element | undefined>((found, each) => found ?? scrollerOf(each, axis), undefined);
  const [viewStart, viewSize] = viewOf(scroller ?? pageOf(element), axis);
  const { [NAMES[axis].start]: start, [NAMES[axis].size]: size } = screenBounds(element);

  const isBackward = axis === 'x' && styleOf(scroller ?? element).direction === 'rtl';
  const entered = isBackward ? start + size - viewStart : viewStart + viewSize - start;
  const [from, to] =
    range === 'cover' ? [0, size + viewSize] : [Math.min(size, viewSize), Math.max(size, viewSize)];
  return to > from ? (entered - from) / (to - from) : Number(entered >= from);
}

function pageOf({ ownerDocument }: Element): Element {
  return ownerDocument.scrollingElement ?? ownerDocument.documentElement;
}

/** Where a scroller's view starts on the screen, and its size there. */
function viewOf(scroller: Element, axis: Axis): [number, number] {
  const { start, size, border, view, outer } = NAMES[axis];
  if (scroller === pageOf(scroller)) return [0, scroller[view]];
  const bounds = screenBounds(scroller);
  const scale = bounds[size] / (scroller as HTMLElement)[outer] || 1;
  return [bounds[start] + scale * scroller[border], scale * scroller[view]];
}
