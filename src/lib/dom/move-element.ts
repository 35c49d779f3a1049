import type { NextObserver } from 'rxjs';
import { WaylineError } from '../core/errors.js';
import { headingOf } from '../core/numbers.js';
import type { Point, Pose } from '../core/types.js';
import { AlignedObserver, stopAligning } from './aligned-observer.js';
import { checkElement, lineage } from './elements.js';
import { mapPoint } from './layout/affine.js';
import { checkSamePage } from './layout/frames.js';
import { refuseWithout } from './layout/support.js';
import { readMoveOptions, type MoveElementOptions } from './move-options.js';
import { readPose } from './read-pose.js';
import { transformWriter } from './write-transform.js';

/**
 * An observer that writes each pose to the transform of an HTML or SVG element.
 *
 * Inside an SVG, poses are in the units of the element's parent. For HTML they are CSS pixels from
 * where the layout puts the element's corner. The angle is unwrapped, so a CSS transition never
 * spins the long way round. A point without a heading has a heading of 0.
 *
 * With `alignTo`, poses are in that element's units instead, and the mover keeps its place through
 * resizes and scrolling, at rest too. The observer then serves one subscription. Unsubscribing
 * releases its `ResizeObserver` and listeners. After the stream completes they stay until then, or
 * until the element leaves the document or is moved by another stream.
 *
 * @example
 * ```ts
 * import { arcLength, svgPath } from 'wayline';
 * import { moveElement } from 'wayline/dom';
 *
 * declare const badge: HTMLElement;
 * declare const map: SVGSVGElement;
 *
 * const subscription = svgPath('M0 0L50 50')
 *   .pipe(arcLength({ speed: 20 }))
 *   .subscribe(moveElement(badge, { alignTo: map, rotate: false }));
 * ```
 */
export function moveElement<T extends Point = Pose | Point>(
  element: Element,
  options: MoveElementOptions = {},
): NextObserver<T> {
  const mover = checkElement('element', element);
  const { rotate, origin, alignTo } = readMoveOptions('moveElement', options);
  const write = transformWriter(mover, origin);
  const angleFor = (heading: number): number =>
    typeof rotate === 'number' ? heading + rotate : rotate ? heading : 0;

  if (!alignTo) {
    const next = (value: Point): void => {
      const pose = readPose(value);
      stopAligning(mover);
      write(pose, angleFor(pose.heading));
    };
    return { next };
  }

  if (lineage(alignTo).includes(mover)) {
    const message = 'alignTo must not be the element that moves, or lie inside it.';
    throw new WaylineError('invalid-argument', message);
  }
  checkSamePage('alignTo', alignTo, mover);
  if (typeof ResizeObserver !== 'function') refuseWithout('ResizeObserver', 'alignTo');
  return new AlignedObserver(mover, alignTo, (pose, matrix) => {
    const { a, b, c, d } = matrix;
    const [cos, sin] = [Math.cos(pose.heading), Math.sin(pose.heading)];
    const place = mapPoint(matrix, pose);
    if (place) write(place, angleFor(headingOf(a * cos + c * sin, b * cos + d * sin)));
  });
}
