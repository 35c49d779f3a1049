import type { ShapeAttributes } from '../core/curves/shape-data.js';

/** The attributes that decide a shape's outline. */
export const SHAPE_ATTRIBUTES = 'd points x y width height x1 y1 x2 y2 cx cy r rx ry'.split(' ');

const NUMBERS = /[+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?/gi;

/**
 * Reads a shape's attributes. Where one is absent, the CSS property of its name stands in. Numbers
 * come from the text where they can, as the browser keeps its own in single precision.
 */
export function shapeAttributes(element: SVGElement): ShapeAttributes {
  const css = (name: string): string => getComputedStyle(element).getPropertyValue(name);
  return {
    length(name) {
      const text = element.getAttribute(name)?.trim() || css(name);
      const number = parseFloat(text);
      if (!/\d/.test(text)) return undefined;
      if (number === Number(text.replace(/px$/, ''))) return number;
      if (text.endsWith('%')) return (number / 100) * wholeLength(element, name);
      return (element as unknown as Record<string, SVGAnimatedLength>)[name].baseVal.value;
    },
    text(name) {
      const text = element.getAttribute(name);
      if (name === 'd') return text ?? /^path\("(.*)"\)$/.exec(css(name))?.[1];
      // Only as many as the browser draws: it drops an odd one at the end.
      const count = 2 * (element as SVGPolygonElement).points.length;
      return text?.match(NUMBERS)?.slice(0, count).join(' ');
    },
  };
}

/** What 100% is, for the length of that name. */
function wholeLength({ ownerSVGElement: svg }: SVGElement, name: string): number {
  if (!svg) return 0;
  const width = svg.viewBox.baseVal?.width || svg.clientWidth || svg.width.baseVal.value;
  const height = svg.viewBox.baseVal?.height || svg.clientHeight || svg.height.baseVal.value;
  if (name === 'r') return Math.hypot(width, height) / Math.SQRT2;
  return /x|width/.test(name) ? width : height;
}
