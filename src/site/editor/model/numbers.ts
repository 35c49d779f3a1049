import type { Point } from 'wayline';

/** The largest coordinate or size that can be typed, or reached by panning. */
export const MAX_COORDINATE = 1e9;
export const MIN_SIZE = 1e-9;
export const ORIGIN: Point = { x: 0, y: 0 };

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

export function inRange({ x, y }: Point): Point {
  const within = (value: number): number => clamp(value, -MAX_COORDINATE, MAX_COORDINATE);
  return { x: within(x), y: within(y) };
}

/** Drops the noise of binary arithmetic, so that 0.1 + 0.2 is exported as 0.3. */
export function tidy(value: number): number {
  return Number(value.toPrecision(12)) + 0;
}

export function plus(a: Point, b: Point): Point {
  return { x: tidy(a.x + b.x), y: tidy(a.y + b.y) };
}

export function minus(a: Point, b: Point): Point {
  return plus(a, { x: -b.x, y: -b.y });
}

export function times({ x, y }: Point, factor: number): Point {
  return { x: tidy(x * factor), y: tidy(y * factor) };
}

export function gap(a: Point, b: Point = ORIGIN): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/** The nearest point on a grid of this step. */
export function snapped({ x, y }: Point, step: number): Point {
  return times({ x: Math.round(x / step), y: Math.round(y / step) }, step);
}

/** The largest power of ten that is at most `size`. */
export function decade(size: number): number {
  return tidy(10 ** Math.floor(Math.log10(size)));
}

/** A point with no more digits than matter on a shape of this size. */
export function rounded(point: Point, size: number): Point {
  return snapped(point, decade(Math.max(size, MIN_SIZE) / 1000));
}

/** A measure, for reading. */
export function shown(value: number): string {
  const digits = Math.abs(value) < 100 ? { maximumSignificantDigits: 4 } : {};
  return value.toLocaleString('en-GB', { maximumFractionDigits: 1, ...digits });
}

/** The part of an offset that lies along the nearest multiple of 45°. */
export function alongEighth(offset: Point): Point {
  const eighth = Math.PI / 4;
  const angle = Math.round(Math.atan2(offset.y, offset.x) / eighth) * eighth;
  const way = { x: Math.round(Math.cos(angle)), y: Math.round(Math.sin(angle)) };
  return times(way, (offset.x * way.x + offset.y * way.y) / (way.x ** 2 + way.y ** 2));
}

export function wrapped(value: number, period: number): number {
  return ((value % period) + period) % period;
}
