import type { ShapeAttributes } from '../core/curves/shape-data.js';
import { STYLE_PRECISION, styleOf } from './elements.js';
import { resolveLength } from './layout/box.js';
import { refuseWithout } from './layout/support.js';
import { pathData } from './path-data.js';

/** The attributes that decide a shape's outline. */
export const SHAPE_ATTRIBUTES = 'd points x y width height x1 y1 x2 y2 cx cy r rx ry'.split(' ');

const NUMBERS = /[+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?/gi;

/**
 * Reads a shape's geometry as the browser draws it: CSS wins over an attribute. Where the two agree,
 * the attribute's text is used, as it has more digits.
 */
export function shapeAttributes(element: SVGElement): ShapeAttributes {
  const style = styleOf(element);
  return {
    length(name) {
      const stated = statedLength(element, name);
      const text = style.getPropertyValue(name);
      if (text === 'auto' && name.startsWith('r')) return undefined;
      if (!/\d/.test(text)) return stated;
      const whole = text.includes('%') ? wholeLength(element, name) : 0;
      const styled = /px|%/.test(text) ? resolveLength(text, whole) : Number(text);
      const agrees =
        stated !== undefined && Math.abs(styled - stated) <= STYLE_PRECISION * Math.abs(stated);
      return agrees || Number.isNaN(styled) ? stated : styled;
    },
    text: (name) => (name === 'd' ? pathData(element, style) : pointList(element)),
  };
}

function statedLength(element: SVGElement, name: string): number | undefined {
  const text = element.getAttribute(name)?.trim() ?? '';
  const number = parseFloat(text);
  if (!/\d/.test(text)) return undefined;
  if (number === Number(text.replace(/px$/, ''))) return number;
  if (text.endsWith('%')) return (number / 100) * wholeLength(element, name);
  const length = (element as unknown as Partial<Record<string, SVGAnimatedLength>>)[name];
  return length ? length.baseVal.value : refuseWithout('SVGLength', `Reading ${name}="${text}"`);
}

/** What 100% is, for the length of that name. */
function wholeLength({ ownerSVGElement: svg }: SVGElement, name: string): number {
  if (!svg) return 0;
  const width = svg.viewBox.baseVal?.width || svg.clientWidth || svg.width.baseVal.value;
  const height = svg.viewBox.baseVal?.height || svg.clientHeight || svg.height.baseVal.value;
  if (name === 'r') return Math.hypot(width, height) / Math.SQRT2;
  return /x|width/.test(name) ? width : height;
}

/** Only as many numbers as the browser draws: it drops an odd one at the end. */
function pointList(element: SVGElement): string {
  const numbers = element.getAttribute('points')?.match(NUMBERS) ?? [];
  const { points } = element as Partial<SVGPolygonElement>;
  const count = points?.length ?? Math.floor(numbers.length / 2);
  return numbers.slice(0, 2 * count).join(' ');
}
