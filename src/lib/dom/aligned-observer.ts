import { merge, Subscription, throwError, type Observer } from 'rxjs';
import type { Point, Pose } from '../core/types.js';
import { lineage } from './elements.js';
import { layoutChanges, mutations, UNIT_ATTRIBUTES } from './layout/changes.js';
import { acrossFrames } from './layout/frames.js';
import { placeToScreen, unitsToScreen } from './layout/units.js';
import { readPose } from './read-pose.js';

type DrawAligned = (pose: Pose, matrix: DOMMatrix) => void;

const watches = new WeakMap<Element, Subscription>();

/** Stops whatever keeps the element aligned, so that an earlier stream cannot pull it back. */
export function stopAligning(element: Element): void {
  watches.get(element)?.unsubscribe();
}

/**
 * Draws each pose through the matrix from `target`'s units to `element`'s, and draws the latest
 * again when the layout changes.
 *
 * RxJS tells a plain observer nothing of unsubscription. But given an observer that is also a
 * `Subscription`, `subscribe` returns that very object, so its `unsubscribe` can end the watch.
 */
export class AlignedObserver extends Subscription implements Observer<Point> {
  private readonly element: Element;
  private readonly target: Element;
  private readonly draw: DrawAligned;
  private latest!: Pose;
  private watch: Subscription | undefined;

  constructor(element: Element, target: Element, draw: DrawAligned) {
    super();
    this.element = element;
    this.target = target;
    this.draw = draw;
  }

  next(pose: Point): void {
    if (this.closed) return;
    try {
      this.latest = readPose(pose);
    } catch (error) {
      return this.error(error);
    }
    if (!this.watch || this.watch.closed) this.startWatch();
    this.redraw();
  }

  error(error: unknown): void {
    if (this.closed) return;
    this.unsubscribe();
    // As RxJS does for any observer that has no handler.
    throwError(() => error).subscribe();
  }

  /** Releases the stream but not the watch: a mover that has arrived must stay on its path. */
  complete(): void {
    super.unsubscribe();
    if (!this.element.isConnected) this.unsubscribe();
  }

  override unsubscribe(): void {
    this.watch?.unsubscribe();
    super.unsubscribe();
  }

  private startWatch(): void {
    const { element, target } = this;
    stopAligning(element);
    const unitOwners = [...lineage(target), ...lineage(element)].filter((each) => each !== element);
    this.watch = merge(
      layoutChanges([element, target]),
      mutations(unitOwners, { attributeFilter: UNIT_ATTRIBUTES }),
    ).subscribe(() => (this.closed && !element.isConnected ? this.unsubscribe() : this.redraw()));
    watches.set(element, this.watch);
  }

  private redraw(): void {
    const { element, target } = this;
    const matrix = acrossFrames([target, unitsToScreen(target)], [element, placeToScreen(element)]);
    if (matrix) this.draw(this.latest, matrix);
  }
}
