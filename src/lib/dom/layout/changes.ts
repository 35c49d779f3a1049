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

/** Emits whenever one of the named attributes of one of the elements is set. */
export function attributeChanges(elements: readonly Element[], names: string[]): Observable<void> {
  return new Observable((subscriber) => {
    const mutations = new MutationObserver(() => subscriber.next());
    for (const element of elements) mutations.observe(element, { attributeFilter: names });
    return () => mutations.disconnect();
  });
}

/** The attributes that change the units of what lies inside an `<svg>`, a group or a canvas. */
export const UNIT_ATTRIBUTES = 'viewBox preserveAspectRatio transform x y width height'.split(' ');
