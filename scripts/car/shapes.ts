// Signed distances: negative inside a shape, positive outside. Each shape is centred on the origin.

export const norm = (x: number, y: number, z = 0): number => Math.sqrt(x * x + y * y + z * z);

/** A box with half-sizes `a`, `b` and `c`, its edges rounded by `r`. */
export function box(
  x: number,
  y: number,
  z: number,
  a: number,
  b: number,
  c: number,
  r: number,
): number {
  const [dx, dy, dz] = [Math.abs(x) - a + r, Math.abs(y) - b + r, Math.abs(z) - c + r];
  const outside = norm(Math.max(dx, 0), Math.max(dy, 0), Math.max(dz, 0));
  return outside + Math.min(Math.max(dx, dy, dz), 0) - r;
}

/** A disc on the y axis, with a rounded rim. */
export function wheel(
  x: number,
  y: number,
  z: number,
  radius: number,
  halfWidth: number,
  r: number,
): number {
  return box(norm(x, z), y, 0, radius, halfWidth, 1, r);
}

/** The union of two shapes, with a fillet about `k` wide. */
export function blend(a: number, b: number, k: number): number {
  const overlap = Math.max(k - Math.abs(a - b), 0) / k;
  return Math.min(a, b) - (overlap * overlap * k) / 4;
}

/** Shape `a` with `b` cut out of it, the edge softened by `k`. */
export const carve = (a: number, b: number, k: number): number => -blend(-a, b, k);
