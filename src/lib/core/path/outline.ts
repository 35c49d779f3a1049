import { checkNumber, checkPoint, checkList } from '../check.js';
import { MAX_POINTS } from '../limits.js';
import type { Point } from '../types.js';
import { lineCubic, type Cubic } from './cubic.js';

/** A point for a curve to pass through. */
export type PathPoint<D = unknown> =
  | readonly [number, number]
  | (Point & {
      /** The sprite frame to show here. `facing` blends between two points that both have one. */
      frame?: number;
      /** Makes a Catmull-Rom spline arrive and leave along its chords. */
      corner?: boolean;
      /** Anything; it comes back in the waypoint. */
      data?: D;
    });

/** A waypoint before its distance is known. */
export interface Mark<D> extends Point {
  /** How many cubics come before it. */
  joint: number;
  frame?: number;
  data?: D;
}

/** A path before it is measured. There is a mark at its start and, if it is open, at its end. */
export interface Outline<D> {
  /** At least one. A cubic that starts away from the end of the one before leaves a gap. */
  cubics: readonly Cubic[];
  marks: readonly Mark<D>[];
  closed: boolean;
  /** Which way a path of no length faces. */
  heading?: number;
}

/** Checks a list of input points, and makes a mark of each with its index as its joint. */
export function readMarks<D>(name: string, points: readonly PathPoint<D>[], least = 1): Mark<D>[] {
  return checkList(name, points, least, MAX_POINTS).map((point, joint) => {
    const { x, y } = checkPoint(name, point, joint);
    const { frame, data } = point as Mark<D>;
    if (frame !== undefined) checkNumber(`${name}[${joint}].frame`, frame);
    return { x, y, joint, frame, data };
  });
}

/** Joins each mark to the next, and the last to the first if closed, by the cubic `span` gives. */
export function chain<D>(
  marks: readonly Mark<D>[],
  closed: boolean,
  span: (from: number, to: number) => Cubic,
): Outline<D> {
  const cubics: Cubic[] = [];
  const count = marks.length - (closed ? 0 : 1);
  for (let from = 0; from < count; from++) cubics.push(span(from, (from + 1) % marks.length));
  return { cubics: count ? cubics : [lineCubic(marks[0], marks[0])], marks, closed };
}
