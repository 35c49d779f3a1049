import { toPairs } from '../text/numbers.js';
import { LeftOut } from './elements.js';
import type { Lengths, Values } from './lengths.js';
import type { SvgShape } from './types.js';

/** Each kind of shape as path data, starting where SVG 2 says that it does. */
export const SHAPES: Record<SvgShape['tag'], (length: Lengths, value: Values) => string> = {
  path(_, value) {
    const d = value('d')?.trim() ?? '';
    if (d === '' || d === 'none') throw new LeftOut('It has no path data.');
    return /^path\(\s*(["'])([^"']*)\1\s*\)$/.exec(d)?.[2] ?? d;
  },
  line(length) {
    const [x1, y1, x2, y2] = ['x1', 'y1', 'x2', 'y2'].map((name) => length(name) ?? 0);
    return `M${x1} ${y1}L${x2} ${y2}`;
  },
  polyline: (_, value) => lines(value),
  polygon: (_, value) => `${lines(value)}Z`,
  rect,
  circle: (length) => ellipse(length, length('r'), length('r')),
  ellipse: (length) => ellipse(length, length('rx') ?? length('ry'), length('ry') ?? length('rx')),
};

export function isShape(tag: string | undefined): tag is SvgShape['tag'] {
  return tag !== undefined && Object.hasOwn(SHAPES, tag);
}

function lines(value: Values): string {
  const points = toPairs(value('points') ?? '');
  if (!points.length) throw new LeftOut('It has no points.');
  return `M${points.join(' ')}`;
}

function ellipse(length: Lengths, rx = 0, ry = 0): string {
  if (rx <= 0 || ry <= 0) throw new LeftOut('It has no radius.');
  const [x, y] = [length('cx') ?? 0, length('cy') ?? 0];
  const arc = `A${rx} ${ry} 0 0 1 `;
  const right = `${x + rx} ${y}`;
  return `M${right}${arc}${x} ${y + ry}${arc}${x - rx} ${y}${arc}${x} ${y - ry}${arc}${right}Z`;
}

function rect(length: Lengths): string {
  const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((name) => length(name) ?? 0);
  if (width <= 0 || height <= 0) throw new LeftOut('It has no width or no height.');
  const [right, bottom] = [x + width, y + height];
  const [givenX, givenY] = [length('rx'), length('ry')].map((r) => (r! >= 0 ? r : undefined));
  const rx = Math.min(givenX ?? givenY ?? 0, width / 2);
  const ry = Math.min(givenY ?? givenX ?? 0, height / 2);
  if (!rx || !ry) return `M${x} ${y}H${right}V${bottom}H${x}Z`;

  const arc = `A${rx} ${ry} 0 0 1 `;
  // A pill has no straight part on its short sides, and rounding could make one run backward.
  const across = (to: number): string => (rx < width / 2 ? `H${to}` : '');
  const down = (to: number): string => (ry < height / 2 ? `V${to}` : '');
  return (
    `M${x + rx} ${y}${across(right - rx)}${arc}${right} ${y + ry}` +
    `${down(bottom - ry)}${arc}${right - rx} ${bottom}` +
    `${across(x + rx)}${arc}${x} ${bottom - ry}` +
    `${down(y + ry)}${arc}${x + rx} ${y}Z`
  );
}
