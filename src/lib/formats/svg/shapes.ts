import { SHAPE_TAGS, shapeData } from '../../core/curves/shape-data.js';
import { toPairs } from '../text/numbers.js';
import { LeftOut } from './elements.js';
import type { Lengths, Values } from './lengths.js';
import type { SvgShape } from './types.js';

const WHY_EMPTY: Record<string, string> = {
  path: 'It has no path data.',
  polyline: 'It has no points.',
  polygon: 'It has no points.',
  rect: 'It has no width or no height.',
  circle: 'It has no radius.',
  ellipse: 'It has no radius.',
};

export function isShape(tag: string | undefined): tag is SvgShape['tag'] {
  return SHAPE_TAGS.includes(tag ?? '');
}

/** A shape as path data. One that draws nothing is left out, with the reason. */
export function dataOf(tag: SvgShape['tag'], length: Lengths, value: Values): string {
  const text = (name: 'd' | 'points'): string => {
    const written = value(name)?.trim() ?? '';
    if (name === 'points') return toPairs(written).join(' ');
    // In a style sheet, the data is wrapped in path().
    const data = /^path\(\s*(["'])([^"']*)\1\s*\)$/.exec(written)?.[2] ?? written;
    if (/^var\(/i.test(data)) throw new LeftOut('Its path data takes a browser to work out.');
    // Browsers draw all that stands before a last comma, so nothing is lost.
    return data.replace(/,$/, '');
  };
  const data = shapeData(tag, { length, text });
  if (!data) throw new LeftOut(WHY_EMPTY[tag]);
  return data;
}
