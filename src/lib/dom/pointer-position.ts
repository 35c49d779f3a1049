import { distinctUntilChanged, filter, merge, switchMap, takeUntil, type Observable } from 'rxjs';
import { samePoint } from '../core/numbers.js';
import type { Point } from '../core/types.js';
import { checkElement, withElement, type LiveElement } from './elements.js';
import { claimTouches, inUnitsOf, pointerEvents } from './pointer-events.js';

/**
 * Emits where the mouse, pen or first finger is, in the element's own units.
 *
 * Those are the viewBox for an `<svg>` or a shape in it, the units inside a `<g>`, drawing units for
 * a canvas, and otherwise CSS pixels from inside the border. A drag that begins on the element is
 * followed beyond its edge. Nothing is emitted until the pointer first comes.
 *
 * While it is subscribed to, a finger on the element does not scroll the page. To keep scrolling,
 * give the element a `touch-action` of your own, such as `pan-y`.
 *
 * @example
 * ```ts
 * import { moveElement, pointerPosition } from 'wayline/dom';
 *
 * declare const stage: SVGSVGElement;
 * declare const dot: SVGCircleElement;
 *
 * pointerPosition(stage).subscribe(moveElement(dot));
 * ```
 */
export function pointerPosition(element: LiveElement): Observable<Point> {
  return withElement(element, checkElement, (surface) => {
    const page = surface.ownerDocument;
    const down$ = pointerEvents(surface, 'down').pipe(filter((event) => event.isPrimary));
    const hover$ = pointerEvents(surface, 'move').pipe(filter((event) => event.isPrimary));

    // Pointer capture would do this too, but would take clicks away from the element's children.
    const drag$ = down$.pipe(
      filter((down) => down.button === 0),
      switchMap((down) => {
        const ours = filter((event: PointerEvent) => event.pointerId === down.pointerId);
        const end$ = merge(pointerEvents(page, 'up'), pointerEvents(page, 'cancel'));
        return pointerEvents(page, 'move').pipe(ours, takeUntil(end$.pipe(ours)));
      }),
    );

    return merge(claimTouches(surface), down$, hover$, drag$).pipe(
      distinctUntilChanged(),
      inUnitsOf(surface),
      distinctUntilChanged(samePoint),
    );
  });
}
