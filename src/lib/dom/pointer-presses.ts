import { filter, merge, mergeMap, of, take, type Observable } from 'rxjs';
import type { Point } from '../core/types.js';
import {
  checkElement,
  styleOf,
  withElement,
  type LiveElement,
  type StyledElement,
} from './elements.js';
import { inUnitsOf, pointerEvents, touchSurface } from './pointer-events.js';

/**
 * Emits where the main mouse button, a pen or any finger presses, in the element's own units.
 *
 * The units are those of `pointerPosition`. Right and middle clicks do not count, and nor does a
 * touch that scrolls the page: a touch counts when the finger lifts, or at once if the element has
 * `touch-action: none`.
 *
 * @example
 * ```ts
 * import { moveElement, pointerPresses } from 'wayline/dom';
 *
 * declare const stage: SVGSVGElement;
 * declare const flag: SVGGElement;
 *
 * pointerPresses(stage).subscribe(moveElement(flag));
 * ```
 */
export function pointerPresses(element: LiveElement): Observable<Point> {
  return withElement(element, checkElement, (surface) =>
    pointerEvents(surface, 'down').pipe(
      filter(isMainButton),
      mergeMap((down) => (mayScroll(down, surface) ? liftOf(down, surface) : of(down))),
      inUnitsOf(surface),
    ),
  );
}

function isMainButton({ button, ctrlKey }: PointerEvent): boolean {
  // On a Mac, Control turns a click into a right click.
  return button === 0 && !(ctrlKey && navigator.userAgent.includes('Mac'));
}

function mayScroll({ pointerType }: PointerEvent, surface: StyledElement): boolean {
  return pointerType === 'touch' && styleOf(touchSurface(surface)).touchAction !== 'none';
}

/** The end of a touch, unless the browser cancels it in order to scroll. */
function liftOf(down: PointerEvent, { ownerDocument }: Element): Observable<PointerEvent> {
  return merge(pointerEvents(ownerDocument, 'up'), pointerEvents(ownerDocument, 'cancel')).pipe(
    filter((event) => event.pointerId === down.pointerId),
    take(1),
    filter((event) => event.type === 'pointerup'),
  );
}
