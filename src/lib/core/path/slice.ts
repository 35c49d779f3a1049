import { fail } from '../errors.js';
import { clamp, gapBetween, modulo } from '../numbers.js';
import type { Point } from '../types.js';
import { cutCubic, endOf, startOf } from './cubic.js';
import { locate } from './locate.js';
import type { MeasuredPath } from './measured-path.js';
import { marksToEnd, type Mark, type Outline } from './outline.js';
import { reverseOutline } from './reshape.js';

export function sliceOutline<D>(path: MeasuredPath<D>, from: number, to: number): Outline<D> {
  if (from > to) return reverseOutline(sliceOutline(path, to, from));
  const { length } = path;
  if (!path.closed || !length || (from >= 0 && to <= length)) {
    return cut(path, clamp(from, 0, length), clamp(to, 0, length));
  }

  const span = to - from;
  if (span > length + path.tolerance) fail('A slice', `at most one lap, ${length}, long`, span);
  const start = modulo(from, length);
  const before = cut(path, start, Math.min(start + span, length));
  if (start + span <= length) return before;

  // Both halves hold the waypoint on the seam.
  const after = cut(path, 0, Math.min(start + span - length, start));
  const shift = before.cubics.length;
  const marks = after.marks.slice(1).map((mark) => ({ ...mark, joint: mark.joint + shift }));
  return {
    cubics: before.cubics.concat(after.cubics),
    marks: before.marks.concat(marks),
    closed: false,
  };
}

function cut<D>(path: MeasuredPath<D>, from: number, to: number): Outline<D> {
  const { outline, table, joints } = path;
  const first = locate(outline.cubics, table, from);
  const last = to > from ? locate(outline.cubics, table, to, true) : first;
  const cubics = outline.cubics
    .slice(first.cubic, last.cubic + 1)
    .map((cubic, index, { length }) =>
      cutCubic(cubic, index ? 0 : first.t, index < length - 1 ? 1 : last.t),
    );

  const all = marksToEnd(outline);
  /** The marks at one end, but not those across a gap from it; or else a new one. */
  const marksAt = (distance: number, { x, y }: Point, joint: number): Mark<D>[] => {
    const found = all.filter(
      (mark) => joints[mark.joint] === distance && gapBetween(mark, { x, y }) <= path.tolerance,
    );
    return found.length ? found.map((mark) => ({ ...mark, joint })) : [{ x, y, joint }];
  };
  const marks = marksAt(from, startOf(cubics[0]), 0).concat(
    all
      .filter(({ joint }) => joints[joint] > from && joints[joint] < to)
      .map((mark) => ({ ...mark, joint: mark.joint - first.cubic })),
    to > from ? marksAt(to, endOf(cubics[cubics.length - 1]), cubics.length) : [],
  );
  return { cubics, marks, closed: false, heading: path.at(from).heading };
}
