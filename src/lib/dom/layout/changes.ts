import { defer, EMPTY, fromEvent, map, merge, Observable } from 'rxjs';
import { framesAround, lineage, windowOf } from '../elements.js';

/** Emits whenever one of the elements, or anything that holds one, is resized or scrolled. */
export function layoutChanges(elements: readonly Element[]): Observable<void> {
  return defer(() => {
    const framed = elements.flatMap((element) => [element, ...framesAround(element)]);
    const holders = [...new Set(framed.flatMap(lineage))];
    const views = [...new Set(framed.flatMap((each) => each.ownerDocument.defaultView ?? []))];
    const events$ = merge(
      ...[...holders, ...views].map((target) => fromEvent(target, 'scroll', { passive: true })),
      ...views.map((view) => fromEvent(view, 'resize')),
    );
    return merge(resizes(holders), events$.pipe(map(() => undefined)));
  });
}

function resizes(elements: readonly Element[]): Observable<void> {
  // Without one, as in jsdom, nothing has a size to change.
  if (typeof ResizeObserver !== 'function') return EMPTY;
  return new Observable((subscriber) => {
    const observer = new ResizeObserver(() => subscriber.next());
    for (const element of elements) observer.observe(element);
    return () => observer.disconnect();
  });
}

/** Emits whenever one of the elements changes in one of the ways given. */
export function mutations(
  elements: readonly Element[],
  ways: MutationObserverInit,
): Observable<void> {
  return new Observable((subscriber) => {
    const { MutationObserver } = windowOf(elements[0]);
    const observer = new MutationObserver(() => subscriber.next());
    for (const element of elements) observer.observe(element, ways);
    return () => observer.disconnect();
  });
}

/** The attributes that change the units of what lies inside an `<svg>`, a group or a canvas. */
export const UNIT_ATTRIBUTES = 'viewBox preserveAspectRatio transform x y width height'.split(' ');
