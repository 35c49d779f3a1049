import { fail } from '../errors.js';
import type { Extent } from '../extent.js';
import { controlOf, cutCubic, isStraight } from './cubic.js';
import { locate, type Gauged } from './locate.js';
import { confine } from './measured.js';
import type { Stretch } from './nearest.js';
import type { Outline } from './outline.js';
import { reverseOutline } from './reshape.js';
import type { Path } from './types.js';

/** Where a slice starts and ends. One that crosses the seam ends beyond the line's length. */
export function stretchToSlice(
  line: Extent & { tolerance: number },
  from: number,
  to: number,
): Stretch {
  const { length, closed, tolerance } = line;
  if (closed && to - from > length + tolerance) fail('A slice', 'at most one lap', to - from);
  const start = confine(line, from);
  return [start, closed ? start - from + to : confine(line, to)];
}

export function sliceOutline<D>(
  path: Path<D> & Gauged & { outline: Outline<D> },
  from: number,
  to: number,
): Outline<D> {
  if (from > to) return reverseOutline(sliceOutline(path, to, from));
  const { outline, length, closed } = path;
  const count = outline.cubics.length;
  const [start, end] = stretchToSlice(path, from, to);
  const [first, head] = locate(path, start);
  const [final, tail] = end > start ? locate(path, confine(path, end), true) : [first, head];

  // A slice across the seam ends on a second lap of cubics.
  const last = (end > length ? final + count : final) - first;
  const cubics = Array.from({ length: last + 1 }, (_, index) => {
    const cubic = outline.cubics[(first + index) % count];
    return cutCubic(cubic, index === 0 ? head : 0, index === last ? tail : 1, isStraight(cubic));
  });

  const laps = closed ? [0, 1, 2] : [0];
  const all = laps.flatMap((lap) =>
    outline.marks.map((mark) => ({ ...mark, joint: mark.joint + lap * count - first })),
  );
  // An end that falls on a mark takes it over. At a gap two share a joint, and the inner one counts.
  const atStart = all.findLast(({ joint }) => joint === head);
  const atEnd = all.find(({ joint }) => joint === last + tail);
  const marks = [
    { ...atStart, ...controlOf(cubics[0], 0), joint: 0 },
    ...all.filter(({ joint }) => joint > 0 && joint <= last),
    { ...atEnd, ...controlOf(cubics[last], 3), joint: last + 1 },
  ];
  return { cubics, marks, closed: false, heading: path.at(from).heading };
}
