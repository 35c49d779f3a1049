import { checkNumber } from '../check.js';
import type { Point } from '../types.js';
import { controlOf, cubicOf, reverseCubic } from './cubic.js';
import type { Mark, Outline } from './outline.js';
import type { Matrix } from './types.js';

export function reverseOutline<D>(outline: Outline<D>): Outline<D> {
  const cubics = outline.cubics.map(reverseCubic).reverse();
  const marks = outline.marks
    .map((mark) => ({ ...mark, joint: cubics.length - mark.joint }))
    .reverse();
  if (outline.closed) {
    // A closed path still starts on its first mark.
    const first = marks.pop() as Mark<D>;
    marks.unshift({ ...first, joint: 0 });
  }
  return { ...outline, cubics, marks };
}

export function transformOutline<D>(outline: Outline<D>, matrix: Matrix): Outline<D> {
  const terms = matrix as Record<string, unknown> | undefined;
  const [a, b, c, d, e, f] = [...'abcdef'].map((key, index) =>
    checkNumber(`matrix.${key}`, terms?.[key] ?? terms?.[index]),
  );
  const move = ({ x, y }: Point): Point => ({ x: a * x + c * y + e, y: b * x + d * y + f });
  const cubics = outline.cubics.map((cubic) => {
    const moved = (control: number): Point => move(controlOf(cubic, control));
    return cubicOf(moved(0), moved(1), moved(2), moved(3));
  });
  const marks = outline.marks.map((mark) => ({ ...mark, ...move(mark) }));
  return { ...outline, cubics, marks };
}
