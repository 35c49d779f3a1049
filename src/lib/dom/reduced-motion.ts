import { defer, fromEvent, map, of, startWith, type Observable } from 'rxjs';

/**
 * Emits whether the user has asked for less motion: at once, and again whenever that changes.
 *
 * On a server it emits `false` and completes.
 *
 * @example
 * ```ts
 * import { arcLength, svgPath } from 'wayline';
 * import { reducedMotion } from 'wayline/dom';
 *
 * const token$ = svgPath('M0 0h300').pipe(arcLength({ speed: 200, skip: reducedMotion() }));
 * ```
 */
export function reducedMotion(): Observable<boolean> {
  return defer(() => {
    if (typeof matchMedia !== 'function') return of(false);
    const query = matchMedia('(prefers-reduced-motion: reduce)');
    return fromEvent(query, 'change').pipe(
      map(() => query.matches),
      startWith(query.matches),
    );
  });
}
