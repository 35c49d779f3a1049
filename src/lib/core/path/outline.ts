import { checkNumber, checkPoint, checkList } from '../check.js';
import { MAX_POINTS } from '../limits.js';
import type { Point } from '../types.js';
import { lineCubic, type Cubic } from './cubic.js';
import type { Waypoint } from './types.js';

/** A point for a curve to pass through. */
export type PathPoint<D = unknown> =
  | readonly [number, number]
  | (Point & {
      /** The sprite frame to show here. `facing` blends between two points that both have one. */
      frame?: number;
      /** Makes a Catmull-Rom spline arrive and leave along its chords. */
      corner?: boolean;
      /**
       * When a recorded mover was here: milliseconds, or a `Date`. The waypoint keeps it for `atTime`.
       * Anything else is left out.
       */
      time?: unknown;
      /** Anything; it comes back in the waypoint. */
      data?: D;
    });

/** A waypoint before its distance is known. */
export interface Mark<D> extends Point {
  /** How many cubics come before it. */
  joint: number;
  frame?: number;
  time?: number;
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
    const { frame, time, data } = point as Mark<D>;
    if (frame !== undefined) checkNumber(`${name}[${joint}].frame`, frame);
    return { x, y, joint, frame, time: readTime(time), data };
  });
}

/** A point's `time` may be the app's own, of any type, so one that is no time is not an error. */
function readTime(time: unknown): number | undefined {
  const milliseconds = time instanceof Date ? time.getTime() : time;
  return Number.isFinite(milliseconds) ? (milliseconds as number) : undefined;
}

/** The same marks, with one cubic from each to the next. */
export function renumber<M extends Mark<unknown>>(marks: readonly M[]): M[] {
  return marks.map((mark, joint) => ({ ...mark, joint }));
}

export function waypointOf<D>(mark: Mark<D>, index: number, distance: number): Waypoint<D> {
  const { x, y, frame, time, data } = mark;
  const waypoint: Waypoint<D> = { x, y, index, distance, frame, data };
  if (time !== undefined) waypoint.time = time;
  return waypoint;
}

/** What `span` gives from each of so many marks to the next, and from the last to the first if closed. */
export function spansOf<C>(
  marks: number,
  closed: boolean,
  span: (from: number, to: number) => C,
): C[] {
  const spans: C[] = [];
  const count = closed ? marks : marks - 1;
  for (let from = 0; from < count; from++) spans.push(span(from, (from + 1) % marks));
  return spans;
}

/** The outline that joins the marks by the cubics that `span` gives. */
export function chain<D>(
  marks: readonly Mark<D>[],
  closed: boolean,
  span: (from: number, to: number) => Cubic,
): Outline<D> {
  const cubics = spansOf(marks.length, closed, span);
  if (cubics.length === 0) cubics.push(lineCubic(marks[0], marks[0]));
  return { cubics, marks, closed };
}
