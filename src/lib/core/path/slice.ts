import { fail } from '../errors.js';
import { cutCubic } from './cubic.js';
import { locate } from './locate.js';
import type { MeasuredPath } from './measured-path.js';
import type { Outline } from './outline.js';
import { reverseOutline } from './reshape.js';

export function sliceOutline<D>(path: MeasuredPath<D>, from: number, to: number): Outline<D> {
  if (from > to) return reverseOutline(sliceOutline(path, to, from));
  const { outline, length, closed } = path;
  const count = outline.cubics.length;
  if (closed && to - from > length + path.tolerance) fail('A slice', 'at most one lap', to - from);

  // A slice across the seam ends on a second lap of cubics.
  const start = path.confine(from);
  const end = closed ? start - from + to : path.confine(to);
  const [first, head] = locate(path, start);
  const [cubic, tail] = end > start ? locate(path, path.confine(end), true) : [first, head];
  const last = end > length ? cubic + count : cubic;
  const cubics = Array.from({ length: last - first + 1 }, (_, index) =>
    cutCubic(
      outline.cubics[(first + index) % count],
      index ? 0 : head,
      first + index < last ? 1 : tail,
    ),
  );

  const all = (closed ? [0, count, 2 * count] : [0]).flatMap((lap) =>
    outline.marks.map((mark) => ({ ...mark, joint: mark.joint + lap - first })),
  );
  const joint = cubics.length;
  const marks = [
    // At a gap two marks share a joint, and the one on this side counts.
    { ...all.findLast((mark) => mark.joint === head), x: cubics[0][0], y: cubics[0][1], joint: 0 },
    ...all.filter((mark) => mark.joint > 0 && mark.joint < joint),
    {
      ...all.find((mark) => mark.joint === joint - 1 + tail),
      x: cubics[joint - 1][6],
      y: cubics[joint - 1][7],
      joint,
    },
  ];
  return { cubics, marks, closed: false, heading: path.at(from).heading };
}
