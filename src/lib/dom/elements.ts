import { distinctUntilChanged, EMPTY, isObservable, switchMap, type Observable } from 'rxjs';
import { isObject, type Check } from '../core/check.js';
import { SHAPE_TAGS } from '../core/curves/shape-data.js';
import { fail, WaylineError } from '../core/errors.js';
import { hasLayout } from './layout/support.js';

/**
 * An element, or a stream of elements in which `null` and `undefined` mean that there is none now.
 *
 * The stream suits frameworks, where an element appears after the code that uses it has run.
 *
 * @example
 * ```ts
 * import { BehaviorSubject } from 'rxjs';
 * import { pointerPosition } from 'wayline/dom';
 *
 * const stage$ = new BehaviorSubject<Element | null>(null);
 * pointerPosition(stage$).subscribe(console.log);
 * stage$.next(document.querySelector('svg'));
 * ```
 */
export type LiveElement = Element | Observable<Element | null | undefined>;

export type StyledElement = HTMLElement | SVGElement;

// These look at members, since `instanceof` fails on a server and for an element of an iframe.

export function checkElement(name: string, value: unknown): StyledElement {
  return isObject(value) && value.nodeType === 1 && isObject(value.style)
    ? (value as unknown as StyledElement)
    : fail(name, 'an HTML or SVG element', value);
}

export function checkShape(name: string, value: unknown): SVGGraphicsElement {
  const element = checkElement(name, value);
  if (isGraphic(element) && SHAPE_TAGS.includes(element.localName)) return element;
  const message = `${name} must be an SVG ${SHAPE_TAGS.join(', ')}; found <${element.localName}>.`;
  throw new WaylineError('invalid-argument', message);
}

export function isGraphic(element: Element): element is SVGGraphicsElement {
  // jsdom makes every shape a bare `SVGElement`.
  return hasLayout() ? 'getScreenCTM' in element : 'ownerSVGElement' in element;
}

/** Whether SVG places the element. An outermost `<svg>` is placed by CSS, like any HTML. */
export function isInsideSvg(element: Element): element is SVGGraphicsElement {
  return isGraphic(element) && (element.localName !== 'svg' || element.ownerSVGElement !== null);
}

export function outermostSvg(element: SVGGraphicsElement): SVGGraphicsElement {
  return element.ownerSVGElement ? outermostSvg(element.ownerSVGElement) : element;
}

/** A computed style has six digits. */
export const STYLE_PRECISION = 1e-5;

/** The computed style, by the element's own window: a test may have made that no global. */
export function styleOf(element: Element): CSSStyleDeclaration {
  return windowOf(element).getComputedStyle(element);
}

export function windowOf(element: Element): typeof globalThis {
  return element.ownerDocument.defaultView ?? globalThis;
}

/** The frames of its own origin that an element lies in, from the innermost out. */
export function framesAround(element: Element): Element[] {
  const frame = element.ownerDocument.defaultView?.frameElement;
  return frame ? [frame, ...framesAround(frame)] : [];
}

/** The element and its ancestors as they are drawn, through slots and shadow roots. */
export function lineage(element: Element): Element[] {
  const elements: Element[] = [];
  for (let next: Element | undefined = element; next;) {
    elements.push(next);
    next = next.assignedSlot ?? next.parentElement ?? hostOf(next.parentNode);
  }
  return elements;
}

function hostOf(root: Node | null): Element | undefined {
  return (root as ShadowRoot | null)?.host;
}

/** Follows the latest element. A faulty fixed one is thrown, and a streamed one is an error sent. */
export function withElement<E, T>(
  element: LiveElement,
  check: Check<E>,
  follow: (element: E) => Observable<T>,
): Observable<T> {
  if (!isObservable(element)) return follow(check('element', element));
  return element.pipe(
    distinctUntilChanged(),
    switchMap((value) =>
      value === null || value === undefined ? EMPTY : follow(check('element', value)),
    ),
  );
}
