import type { Point } from '../core/types.js';

/** As in SVG's `matrix(a b c d e f)`. */
export type Affine = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY: Affine = [1, 0, 0, 1, 0, 0];

export function translation(x: number, y: number): Affine {
  return [1, 0, 0, 1, x, y];
}

/** Exact at quarter turns, so that whole coordinates stay whole. */
export function rotation(degrees: number): Affine {
  const radians = ((degrees % 360) * Math.PI) / 180;
  const exact = (value: number): number => (degrees % 90 ? value : Math.round(value));
  const [cos, sin] = [exact(Math.cos(radians)), exact(Math.sin(radians))];
  return [cos, sin, -sin, cos, 0, 0];
}

/** The product of the maps, outermost first, as in a `transform` attribute. */
export function compose(...maps: Affine[]): Affine {
  return maps.reduce(([a, b, c, d, e, f], [g, h, i, j, k, l]) => [
    a * g + c * h,
    b * g + d * h,
    a * i + c * j,
    b * i + d * j,
    a * k + c * l + e,
    b * k + d * l + f,
  ]);
}

/** The same map, done about a point instead of the origin. */
export function about(x: number, y: number, map: Affine): Affine {
  return compose(translation(x, y), map, translation(-x, -y));
}

export function apply([a, b, c, d, e, f]: Affine, { x, y }: Point): Point {
  return { x: a * x + c * y + e + 0, y: b * x + d * y + f + 0 };
}
