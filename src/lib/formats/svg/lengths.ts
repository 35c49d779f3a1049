import { checkNumber } from '../../core/check.js';
import { fail } from '../../core/errors.js';
import { NUMBER } from '../text/numbers.js';
import { LeftOut } from './elements.js';

/** What relative lengths refer to. A size that only the embedding page could tell is NaN. */
export interface Scale {
  width: number;
  height: number;
  fontSize: number;
}

export const DEFAULT_FONT_SIZE = 16;

const PIXELS = new Map(
  Object.entries({
    '': 1,
    px: 1,
    in: 96,
    cm: 96 / 2.54,
    mm: 96 / 25.4,
    q: 96 / 101.6,
    pt: 96 / 72,
    pc: 16,
  }),
);
const QUANTITY = new RegExp(`^(${NUMBER})([a-z]*|%)$`, 'i');
const NEEDS_BROWSER =
  /^(calc|var|env|attr|min|max|clamp|round|abs|hypot)\(|\d(r?(ex|ch|lh|em|cap|ic)|([sld]?v|cq)(w|h|i|b|min|max))$/i;

/** Splits a value such as `2.5mm`, with its unit in lower case. */
export function quantityOf(text: string): { value: number; unit: string } | undefined {
  const match = QUANTITY.exec(text.trim());
  return match ? { value: Number(match[1]), unit: match[2].toLowerCase() } : undefined;
}

/** Whether it is a length, even one that takes a browser to work out. */
export function isLength(text: string): boolean {
  return !Number.isNaN(resolve(text, 1, 1)) || NEEDS_BROWSER.test(text);
}

/** A length in user units, or NaN if it cannot be worked out. `whole` is the size of 100%. */
export function resolve(text: string, whole: number, fontSize: number): number {
  const { value, unit } = quantityOf(text) ?? { value: NaN, unit: '' };
  if (unit === '%') return value && (value / 100) * whole;
  return value * (unit === 'em' ? fontSize : (PIXELS.get(unit) ?? NaN));
}

/** Likewise, but a length that cannot be worked out leaves the element out, or is an error. */
export function toLength(name: string, text: string, whole: number, fontSize: number): number {
  const length = resolve(text, whole, fontSize);
  if (!Number.isNaN(length)) return checkNumber(name, length);
  if (quantityOf(text)?.unit === '%') {
    throw new LeftOut(`Its ${name} is a percentage, and the file has no viewBox or fixed size.`);
  }
  if (NEEDS_BROWSER.test(text.trim())) {
    throw new LeftOut(`Its ${name} takes a browser to work out.`);
  }
  return fail(name, 'a length', text);
}

/** Gives the text of one of an element's properties or attributes. */
export type Values = (name: string) => string | undefined;

/** Reads one of an element's lengths by name. It is undefined if missing or `auto`. */
export type Lengths = (name: string) => number | undefined;

export function lengthsOf(values: Values, scale: Scale): Lengths {
  const { width, height, fontSize } = scale;
  return (name) => {
    const text = values(name)?.trim();
    if (!text || /^(auto|\w+-content)$/i.test(text)) return undefined;
    const side = /x|width/.test(name) ? width : height;
    const whole = name === 'r' ? Math.hypot(width, height) / Math.SQRT2 : side;
    return toLength(name, text, whole, fontSize);
  };
}
