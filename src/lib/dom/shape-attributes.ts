import type { ShapeAttributes } from '../core/curves/shape-data.js';

/** The attributes that decide a shape's outline. */
export const SHAPE_ATTRIBUTES = 'd points x y width height x1 y1 x2 y2 cx cy r rx ry'.split(' ');

/** Reads a shape's attributes. Where one is absent, the CSS property of its name stands in. */
export function shapeAttributes(element: SVGElement): ShapeAttributes {
  const css = (name: string): string => getComputedStyle(element).getPropertyValue(name);
  return {
    length(name) {
      const text = element.getAttribute(name)?.trim() || css(name);
      // The browser's own value is in single precision, so a plain number is read from the text.
      const plain = parseFloat(text) === Number(text.replace(/px$/, ''));
      if (plain) return parseFloat(text);
      if (!/\d/.test(text)) return undefined;
      return (element as unknown as Record<string, SVGAnimatedLength>)[name].baseVal.value;
    },
    text: (name) => element.getAttribute(name) ?? /^path\("(.*)"\)$/.exec(css(name))?.[1],
  };
}
