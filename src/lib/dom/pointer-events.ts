import { fromEvent, mergeMap, Observable, type OperatorFunction } from 'rxjs';
import type { Point } from '../core/types.js';
import { isInsideSvg, outermostSvg, styleOf, type StyledElement } from './elements.js';
import { mapPoint } from './layout/affine.js';
import { unitsToScreen } from './layout/units.js';

type Phase = 'down' | 'move' | 'up' | 'cancel';

/** Listens in the capture phase, so that a child that stops propagation hides nothing. */
export function pointerEvents(target: EventTarget, phase: Phase): Observable<PointerEvent> {
  return fromEvent<PointerEvent>(target, `pointer${phase}`, { capture: true });
}

/** Gives the place of each event in the element's own units, while the element has an area. */
export function inUnitsOf(element: Element): OperatorFunction<PointerEvent, Point> {
  return mergeMap(({ clientX, clientY }) => {
    const matrix = unitsToScreen(element)?.inverse();
    const point = matrix && mapPoint(matrix, { x: clientX, y: clientY });
    return point ? [point] : [];
  });
}

/** The element whose `touch-action` counts. Browsers ignore it on the shapes inside an SVG. */
export function touchSurface(element: StyledElement): StyledElement {
  return isInsideSvg(element) ? outermostSvg(element) : element;
}

const claims = new WeakMap<Element, number>();

/** While subscribed to, stops a finger on the element from scrolling, unless its CSS has a say. */
export function claimTouches(element: StyledElement): Observable<never> {
  return new Observable(() => {
    const surface = touchSurface(element);
    const count = claims.get(surface) ?? 0;
    // The computed value is empty outside a document.
    const chosen = surface.style.touchAction || styleOf(surface).touchAction || 'auto';
    if (!count && chosen !== 'auto') return undefined;
    surface.style.touchAction = 'none';
    claims.set(surface, count + 1);
    return () => {
      const left = (claims.get(surface) ?? 1) - 1;
      claims.set(surface, left);
      if (!left) surface.style.touchAction = '';
    };
  });
}
