import { checkNumber } from '../../core/check.js';
import { fail } from '../../core/errors.js';
import type { Bounds } from '../../core/path/types.js';
import { about, compose, IDENTITY, rotation, translation, type Affine } from '../affine.js';
import { toNumbers } from '../text/numbers.js';
import { LeftOut } from './elements.js';
import { quantityOf, toLength, type Scale, type Values } from './lengths.js';
import { boxOf } from './viewport.js';

const UNSET = /^(none|initial|inherit|unset|revert)?$/i;
const IN_3D = 'Its transform is in 3D, or takes a browser to work out.';
const IN_ATTRIBUTE = /matrix|translate|scale|rotate|skew[XY]/g;
const HAS_UNIT = /[a-df-z%]/i;
const CALL = /([a-z3]+)\s*\(([^()]*)\)[\s,]*/iy;
const DEGREES = new Map(
  Object.entries({ '': 1, deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 }),
);
const SIDES = new Map(
  Object.entries({ left: '0%', top: '0%', center: '50%', right: '100%', bottom: '100%' }),
);

const slope = (degrees: number): number => Math.tan((degrees * Math.PI) / 180);

/** For each function, the numbers of arguments that it takes, and its map. */
const FUNCTIONS = new Map<string, [counts: number[], map: (...args: number[]) => Affine]>([
  ['matrix', [[6], (a, b, c, d, e, f) => [a, b, c, d, e, f]]],
  ['translate', [[1, 2], (x, y = 0) => translation(x, y)]],
  ['translatex', [[1], (x) => translation(x, 0)]],
  ['translatey', [[1], (y) => translation(0, y)]],
  ['translate3d', [[3], translation]],
  ['translatez', [[1], () => IDENTITY]],
  ['scale', [[1, 2], (x, y = x) => [x, 0, 0, y, 0, 0]]],
  ['scalex', [[1], (x) => [x, 0, 0, 1, 0, 0]]],
  ['scaley', [[1], (y) => [1, 0, 0, y, 0, 0]]],
  ['rotate', [[1, 3], (angle, x = 0, y = 0) => about(x, y, rotation(angle))]],
  ['rotatez', [[1], rotation]],
  ['skew', [[1, 2], (x, y = 0) => [1, slope(y), slope(x), 1, 0, 0]]],
  ['skewx', [[1], (x) => [1, 0, slope(x), 1, 0, 0]]],
  ['skewy', [[1], (y) => [1, slope(y), 0, 1, 0, 0]]],
]);

/** All that moves an element: its `transform`, the properties that add to it, and its origin. */
export function transformOf(
  attribute: Values,
  css: Values,
  { width, height, fontSize }: Scale,
  fillBox: () => Bounds,
): Affine {
  if (/[xyz]\s|\s[xyz]$|\s.*\s/i.test(css('rotate') ?? '')) throw new LeftOut(IN_3D);
  const calls = ['translate', 'rotate', 'scale']
    .filter((name) => !UNSET.test(css(name) ?? ''))
    .map((name) => `${name}(${css(name)})`);
  const list = (css('transform') ?? attribute('transform') ?? '').trim();
  if (!UNSET.test(list)) {
    // Browsers disagree about units and CSS's own functions in the attribute.
    const isAttribute = css('transform') === undefined;
    if (isAttribute && HAS_UNIT.test(list.replace(IN_ATTRIBUTE, ''))) refuse(list);
    calls.push(list);
  }
  if (!calls.length) return IDENTITY;

  const reference = css('transform-box')?.toLowerCase();
  if (reference === 'stroke-box' || reference === 'border-box') {
    throw new LeftOut('Its transform depends on the extent of its stroke.');
  }
  const isOwnBox = reference === 'fill-box' || reference === 'content-box';
  const box = isOwnBox ? fillBox() : boxOf(0, 0, width, height);
  const origin = css('transform-origin') ?? attribute('transform-origin')?.trim() ?? '';
  const map = parseTransform(calls.join(' '), box, fontSize);
  return aboutOrigin(map, UNSET.test(origin) ? '0 0' : origin, box, fontSize);
}

/** The map of a list of functions, as an attribute or in CSS. Percentages are of `box`. */
export function parseTransform(text: string, box: Bounds, fontSize: number): Affine {
  if (
    /3d\(|rotate[xy]|scalez|perspective|(var|calc|min|max|clamp)\(/i.test(
      text.replace(/translate3d/gi, ''),
    )
  ) {
    throw new LeftOut(IN_3D);
  }
  let map = IDENTITY;
  for (let at = 0; at < text.length; at = CALL.lastIndex) {
    CALL.lastIndex = at;
    const [call, written = '', inside] = CALL.exec(text) ?? [text.slice(at)];
    const name = written.toLowerCase();
    const [counts, mapOf] = FUNCTIONS.get(name) ?? refuse(call);
    const args = HAS_UNIT.test(inside)
      ? inside
          .trim()
          .split(/[\s,]+/, 7)
          .map((argument, index) => withUnit(name, argument, index, box, fontSize))
      : toNumbers('transform', inside);
    if (!counts.includes(args.length)) refuse(call);
    map = compose(map, mapOf(...args));
  }
  return map;
}

/** The same map, done about the `transform-origin` within `box`. */
function aboutOrigin(map: Affine, origin: string, box: Bounds, fontSize: number): Affine {
  const [first, second = 'center'] = origin.trim().toLowerCase().split(/\s+/, 2);
  const swapped = /^(top|bottom)$/.test(first) || /^(left|right)$/.test(second);
  const [x, y] = swapped ? [second, first] : [first, second];
  const along = (text: string, whole: number): number =>
    toLength('transform-origin', SIDES.get(text) ?? text, whole, fontSize);
  return about(box.minX + along(x, box.width), box.minY + along(y, box.height), map);
}

function withUnit(name: string, text: string, index: number, box: Bounds, em: number): number {
  if (name.startsWith('translate')) {
    const whole = index === 1 || name === 'translatey' ? box.height : box.width;
    return toLength('transform', text, whole, em);
  }
  const { value, unit } = quantityOf(text) ?? refuse(text);
  const factor = /^(rotate|skew)/.test(name) ? DEGREES.get(unit) : { '': 1, '%': 0.01 }[unit];
  return typeof factor === 'number' ? checkNumber('transform', value * factor) : refuse(text);
}

function refuse(found: string): never {
  return fail('transform', 'a list of functions such as translate(10 20) rotate(45)', found.trim());
}
