import { checkNumber, isObject } from '../check.js';
import { fail } from '../errors.js';
import { headingOf, turnRound } from '../numbers.js';
import type { Point } from '../types.js';
import { reverseCubic, type Cubic } from './cubic.js';
import { marksToEnd, type Outline } from './outline.js';
import type { Matrix } from './types.js';

export function reverseOutline<D>(outline: Outline<D>): Outline<D> {
  const { cubics, closed, heading = 0 } = outline;
  const marks = marksToEnd(outline)
    .map((mark) => ({ ...mark, joint: cubics.length - mark.joint }))
    .reverse();
  if (closed) marks.pop();
  return {
    cubics: cubics.map(reverseCubic).reverse(),
    marks,
    closed,
    heading: turnRound(heading),
  };
}

export function transformOutline<D>(outline: Outline<D>, matrix: Matrix): Outline<D> {
  const isList = Array.isArray(matrix);
  if (!isObject(matrix) || (isList && matrix.length !== 6)) {
    fail('matrix', '[a, b, c, d, e, f] or { a, b, c, d, e, f }', matrix);
  }
  const [a, b, c, d, e, f] = [...'abcdef'].map((key, index) =>
    checkNumber(`matrix.${key}`, (matrix as Record<string, unknown>)[isList ? index : key]),
  );
  const move = (x: number, y: number): Point => ({ x: a * x + c * y + e, y: b * x + d * y + f });
  const moveCubic = (cubic: Cubic): Cubic =>
    cubic.map((value, at) =>
      at % 2 ? move(cubic[at - 1], value).y : move(value, cubic[at + 1]).x,
    ) as unknown as Cubic;
  const cos = Math.cos(outline.heading ?? 0);
  const sin = Math.sin(outline.heading ?? 0);
  return {
    cubics: outline.cubics.map(moveCubic),
    marks: outline.marks.map((mark) => ({ ...mark, ...move(mark.x, mark.y) })),
    closed: outline.closed,
    heading: headingOf(a * cos + c * sin, b * cos + d * sin),
  };
}
