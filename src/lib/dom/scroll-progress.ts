import { distinctUntilChanged, map, startWith, switchMap, type Observable } from 'rxjs';
import { oneOf } from '../core/check.js';
import { checkOptions } from '../core/options.js';
import { clamp } from '../core/numbers.js';
import { checkElement, withElement, type LiveElement } from './elements.js';
import { layoutChanges, mutations } from './layout/changes.js';
import { passedShare, scrolledShare, scrollerOf } from './layout/scrolling.js';

/** The options of `scrollProgress`. */
export interface ScrollProgressOptions {
  /** The direction of scrolling. Default: `'y'`. */
  axis?: 'x' | 'y' | undefined;
  /**
   * What runs from 0 to 1.
   *
   * - `'scroll'`: the element's own content, from its start to its end.
   * - `'cover'`: the element, from when it first comes into view until it has wholly left.
   * - `'contain'`: the element, while all of it is in view or, if it is larger, while it fills the
   *   view. This suits a tall section with a sticky picture inside.
   *
   * Default: `'scroll'` for the page or an element that scrolls, and `'cover'` for any other.
   */
  range?: 'scroll' | 'cover' | 'contain' | undefined;
}

/**
 * Emits how far an element has been scrolled, from 0 to 1, for `scrub`.
 *
 * It emits at once, and then whenever scrolling or a resize changes the value. An element that does
 * not scroll itself is measured in the view of the nearest ancestor that does. For the whole page,
 * give `document.documentElement`.
 *
 * @example
 * ```ts
 * import { scrub, svgPath } from 'wayline';
 * import { scrollProgress } from 'wayline/dom';
 *
 * declare const section: HTMLElement;
 *
 * const hiker$ = svgPath('M0 0q200 100 0 400').pipe(scrub(scrollProgress(section)));
 * ```
 */
export function scrollProgress(
  element: LiveElement,
  options: ScrollProgressOptions = {},
): Observable<number> {
  const { axis = 'y', range } = checkOptions('scrollProgress', options, {
    axis: oneOf('x', 'y'),
    range: oneOf('scroll', 'cover', 'contain'),
  });

  return withElement(element, checkElement, (subject) => {
    const measure = (): number => {
      const chosen = range ?? (scrollerOf(subject, axis) ? 'scroll' : 'cover');
      return chosen === 'scroll'
        ? scrolledShare(subject, axis)
        : clamp(passedShare(subject, axis, chosen), 0, 1);
    };
    // The children too, as content that grows changes the share without any scrolling.
    return mutations([subject], { childList: true }).pipe(
      startWith(undefined),
      switchMap(() => layoutChanges([subject, ...subject.children]).pipe(startWith(undefined))),
      map(measure),
      distinctUntilChanged(),
    );
  });
}
