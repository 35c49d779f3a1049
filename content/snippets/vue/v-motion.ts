import type { Observable, Subscription } from 'rxjs';
import type { Directive } from 'vue';
import type { Pose } from 'wayline';
import { moveElement } from 'wayline/dom';

const subscriptions = new WeakMap<Element, Subscription>();

function follow(element: Element, pose$: Observable<Pose>): void {
  subscriptions.get(element)?.unsubscribe();
  subscriptions.set(element, pose$.subscribe(moveElement(element)));
}

/** Moves an element: `<path v-motion="pose$" />`. */
export const vMotion: Directive<Element, Observable<Pose>> = {
  mounted: (element, { value }) => follow(element, value),
  updated(element, { value, oldValue }) {
    if (value !== oldValue) follow(element, value);
  },
  unmounted: (element) => subscriptions.get(element)?.unsubscribe(),
};
