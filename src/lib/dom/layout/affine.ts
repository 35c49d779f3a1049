import { isNumber } from '../../core/check.js';
import type { Point } from '../../core/types.js';

// These take plain objects, so that reading a shape needs no `DOMMatrix`, which jsdom lacks.

/** The six numbers of a flat matrix. A `DOMMatrix` fits. */
export type Affine = Readonly<Record<'a' | 'b' | 'c' | 'd' | 'e' | 'f', number>>;

export const IDENTITY: Affine = { a: 1, b: 0, c: 0, d: 1, e: 0, f: 0 };

const ENTRIES = ['a', 'b', 'c', 'd', 'e', 'f'] as const;

export function isSameMatrix(one: Affine, other: Affine): boolean {
  return ENTRIES.every((entry) => one[entry] === other[entry]);
}

/** Firefox keeps its matrices in single precision, and on a large page that shows. */
const SLACK = { a: 1e-5, b: 1e-5, c: 1e-5, d: 1e-5, e: 1e-2, f: 1e-2 };

/** Whether two matrices differ by no more than a browser's rounding. */
export function isNearMatrix(one: Affine, other: Affine): boolean {
  const scale = Math.max(Math.hypot(one.a, one.b), Math.hypot(one.c, one.d));
  return ENTRIES.every((entry) => Math.abs(one[entry] - other[entry]) <= SLACK[entry] * scale);
}

export function isIdentity(matrix: Affine): boolean {
  return isSameMatrix(matrix, IDENTITY);
}

export function invert(matrix: Affine): Affine {
  return flat(matrix).inverse();
}

/** A copy without depth, as the page is drawn flat. It also converts an `SVGMatrix`. */
export function flat({ a, b, c, d, e, f }: Affine): DOMMatrix {
  return new DOMMatrix([a, b, c, d, e, f]);
}

/** Maps a point, unless the result has no meaning, as after inverting a scale of 0. */
export function mapPoint({ a, b, c, d, e, f }: Affine, { x, y }: Point): Point | undefined {
  const point = { x: a * x + c * y + e, y: b * x + d * y + f };
  return isNumber(point.x) && isNumber(point.y) ? point : undefined;
}

/** Maps the units of `from` to those of `to`, given how each maps to a third. */
export function between(from?: Affine | null, to?: Affine | null): DOMMatrix | undefined {
  if (!from || !to) return undefined;
  const matrix = flat(to).inverse().multiply(flat(from));
  return mapPoint(matrix, { x: 0, y: 0 }) && matrix;
}
