import { checkNumber } from '../check.js';
import { mapCubic, reverseCubic } from './cubic.js';
import type { Mark, Outline } from './outline.js';
import type { Matrix } from './types.js';

export function reverseOutline<D>(outline: Outline<D>): Outline<D> {
  const cubics = outline.cubics.map(reverseCubic).reverse();
  const marks = outline.marks
    .map((mark) => ({ ...mark, joint: cubics.length - mark.joint }))
    .reverse();
  // A closed path still starts on its first mark.
  if (outline.closed) marks.unshift({ ...(marks.pop() as Mark<D>), joint: 0 });
  return { ...outline, cubics, marks };
}

export function transformOutline<D>(outline: Outline<D>, matrix: Matrix): Outline<D> {
  const terms = matrix as Record<string, unknown> | undefined;
  const [a, b, c, d, e, f] = [...'abcdef'].map((key, index) =>
    checkNumber(`matrix.${key}`, terms?.[key] ?? terms?.[index]),
  );
  const cubics = outline.cubics.map((cubic) =>
    mapCubic((at) =>
      at % 2 ? b * cubic[at - 1] + d * cubic[at] + f : a * cubic[at] + c * cubic[at + 1] + e,
    ),
  );
  const marks = outline.marks.map((mark) => ({
    ...mark,
    x: a * mark.x + c * mark.y + e,
    y: b * mark.x + d * mark.y + f,
  }));
  return { ...outline, cubics, marks };
}
