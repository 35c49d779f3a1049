import { Observable } from 'rxjs';
import { lineage } from '../elements.js';

/** Emits whenever one of the elements, an ancestor of one, or the window is resized or scrolled. */
export function layoutChanges(elements: readonly Element[]): Observable<void> {
  return new Observable((subscriber) => {
    const changed = (): void => subscriber.next();
    const sizes = new ResizeObserver(changed);
    const listeners = new AbortController();
    const options = { passive: true, signal: listeners.signal };

    for (const element of new Set(elements.flatMap(lineage))) {
      sizes.observe(element);
      element.addEventListener('scroll', changed, options);
    }
    const view = elements[0].ownerDocument.defaultView;
    for (const type of ['scroll', 'resize']) view?.addEventListener(type, changed, options);

    return () => {
      sizes.disconnect();
      listeners.abort();
    };
  });
}

/** Emits whenever one of the elements changes in one of the ways given. */
export function mutations(
  elements: readonly Element[],
  ways: MutationObserverInit,
): Observable<void> {
  return new Observable((subscriber) => {
    const observer = new MutationObserver(() => subscriber.next());
    for (const element of elements) observer.observe(element, ways);
    return () => observer.disconnect();
  });
}

/** The attributes that change the units of what lies inside an `<svg>`, a group or a canvas. */
export const UNIT_ATTRIBUTES = 'viewBox preserveAspectRatio transform x y width height'.split(' ');
