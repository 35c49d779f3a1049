import { WaylineError } from '../../core/errors.js';
import { LeftOut } from './elements.js';
import { isLength, quantityOf } from './lengths.js';
import { parseTransform } from './transform.js';
import { boxOf } from './viewport.js';

/** The keywords that every property takes. */
export const CSS_WIDE = /^(inherit|initial|unset|revert|revert-layer)$/i;
export const HAS_VARIABLE = /var\(/i;

const DISPLAY =
  /^(none|contents|(-\w+-)?(inline|block|flow|flex|grid|table|list-item|ruby|math|box)[a-z -]*)$/i;
const FONT_SIZE_NAME = /^((x+-)?(small|large)|medium|smaller|larger)$/i;
const SIDE = /^(left|right|top|bottom|center)$/i;
/** Browsers drop a CSS transform that lacks its units or commas, or has a pivot, as the attribute may. */
const NOT_CSS =
  /(?:translate[xy]?|rotate|skew[xy]?)\((?:[^(),]*,)?\s*[+-]?[0.]*[1-9][\d.]*[\s,)]|[\dx%]\s+[+-]?[\d.]|rotate\([^(),]*,/i;
const UNIT_BOX = boxOf(0, 0, 1, 1);

const isSize = (value: string): boolean => isLength(value) && !value.startsWith('-');
const isSizeOrAuto = (value: string): boolean => isSize(value) || /^auto$/i.test(value);
const isExtent = (value: string): boolean => isSizeOrAuto(value) || /-content$/i.test(value);
const matching = (pattern: RegExp) => (value: string) => pattern.test(value);
const anything = (): boolean => true;

/** The properties that move, size or hide a shape, each with a test of the values that it takes. */
export const PROPERTIES = new Map<string, (value: string) => boolean>(
  Object.entries({
    display: matching(DISPLAY),
    visibility: matching(/^(visible|hidden|collapse)$/i),
    'font-size': isFontSize,
    transform: isTransform,
    'transform-origin': isOrigin,
    'transform-box': matching(/^(view|fill|stroke|content|border)-box$/i),
    translate: anything,
    rotate: anything,
    scale: anything,
    'offset-path': anything,
    zoom: anything,
    d: matching(/^(none$|path\(\s*["'])/i),
    x: isLength,
    y: isLength,
    cx: isLength,
    cy: isLength,
    r: isSize,
    rx: isSizeOrAuto,
    ry: isSizeOrAuto,
    width: isExtent,
    height: isExtent,
  }),
);

/** Whether a browser would keep the declaration. One that it drops leaves the one before in force. */
export function isValid(name: string, value: string): boolean {
  if (name.startsWith('--')) return true;
  const takes = PROPERTIES.get(name);
  if (!takes) return false;
  return CSS_WIDE.test(value) || HAS_VARIABLE.test(value) || takes(value);
}

export function isFontSize(value: string): boolean {
  return isSize(value) || FONT_SIZE_NAME.test(value);
}

/** Whether it is a number other than 0 that has no unit. */
export function lacksUnit(value: string): boolean {
  const quantity = quantityOf(value);
  return quantity?.unit === '' && quantity.value !== 0;
}

function isOrigin(value: string): boolean {
  const isPart = (part: string): boolean => SIDE.test(part) || (isLength(part) && !lacksUnit(part));
  return value.includes('(') || value.split(/\s+/, 4).every(isPart);
}

function isTransform(value: string): boolean {
  if (/^none$/i.test(value)) return true;
  if (NOT_CSS.test(value)) return false;
  try {
    parseTransform(value, UNIT_BOX, 1);
    return true;
  } catch (error) {
    if (error instanceof LeftOut) return true;
    if (error instanceof WaylineError) return error.code === 'limit-exceeded';
    throw error;
  }
}
