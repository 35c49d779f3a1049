import { checkOptions } from '../options.js';
import { fail } from '../errors.js';
import { gapBetween, lerp, magnitude } from '../numbers.js';
import { lineCubic, type Cubic } from '../path/cubic.js';
import type { Mark } from '../path/outline.js';
import type { Path, PathOptions } from '../path/types.js';
import type { Point } from '../types.js';
import { measureSketch, type Arc, type Sketch } from './arc.js';
import { PATH_RULES } from './options.js';
import { svgArc } from './svg-arc.js';
import { readSvgCommands } from './svg-commands.js';

/**
 * The path that SVG path data describes.
 *
 * It takes the whole grammar. The end of each command is a waypoint. A gap between subpaths adds no
 * distance, and the path is `closed` if it is one subpath that ends in `Z`. Malformed data is an
 * `invalid-path-data` error that gives the position, counted from 0.
 *
 * @example
 * ```ts
 * import { parseSvgPath } from 'wayline';
 *
 * const oval = parseSvgPath('M0 0h100a40 40 0 0 1 0 80H0a40 40 0 0 1 0-80Z');
 * ```
 */
export function parseSvgPath(d: string, options: PathOptions = {}): Path<never> {
  checkOptions('parseSvgPath', options, PATH_RULES);
  if (typeof d !== 'string') fail('d', 'a string of SVG path data', d);
  return measureSketch(sketchOf(d), options.tolerance);
}

export function sketchOf(d: string): Sketch<never> {
  const commands = readSvgCommands(d);
  const strokes: (Cubic | Arc)[] = [];
  const marks: Mark<never>[] = [];
  let pen: Point = { x: 0, y: 0 };
  let start = pen;
  let control = pen;
  let previous = '';
  let subpaths = 0;
  let closed = false;

  for (const [index, { letter, relative, args }] of commands.entries()) {
    const from = pen;
    const origin = relative ? from : { x: 0, y: 0 };
    const point = (at: number): Point => ({ x: origin.x + args[at], y: origin.y + args[at + 1] });
    /** The previous control's reflection, if the previous command was of the same kind. */
    const reflection = (kind: string): Point =>
      kind.includes(previous) ? { x: 2 * from.x - control.x, y: 2 * from.y - control.y } : from;

    if (letter === 'H') pen = { x: origin.x + args[0], y: from.y };
    else if (letter === 'V') pen = { x: from.x, y: origin.y + args[0] };
    else pen = letter === 'Z' ? start : point(args.length - 2);
    if (commands[index + 1]?.letter === 'Z' && isRoundingOf(pen, start)) pen = start;

    // A subpath counts once it draws: a move that is followed by nothing leaves no waypoint.
    if (letter !== 'M' && previous === 'M') {
      marks.push({ ...start, joint: strokes.length });
      subpaths++;
    }
    if (letter === 'M') {
      start = pen;
    } else if (letter === 'C' || letter === 'S') {
      const first = letter === 'C' ? point(0) : reflection('CS');
      control = point(args.length - 4);
      strokes.push([from.x, from.y, first.x, first.y, control.x, control.y, pen.x, pen.y]);
    } else if (letter === 'Q' || letter === 'T') {
      control = letter === 'Q' ? point(0) : reflection('QT');
      strokes.push(quadraticCubic(from, control, pen));
    } else if (letter === 'A') {
      strokes.push(svgArc(from, pen, args));
    } else {
      strokes.push(lineCubic(from, pen));
    }
    if (letter !== 'M') {
      marks.push({ ...pen, joint: strokes.length });
      closed = letter === 'Z' && subpaths === 1;
    }
    previous = letter;
  }

  if (!strokes.length) {
    return { strokes: [lineCubic(pen, pen)], marks: [{ ...pen, joint: 0 }], closed: false };
  }
  if (closed) marks.pop();
  return { strokes, marks, closed };
}

function quadraticCubic(from: Point, control: Point, to: Point): Cubic {
  const toward = (end: number, middle: number): number => lerp(end, middle, 2 / 3);
  const [x1, y1] = [toward(from.x, control.x), toward(from.y, control.y)];
  const [x2, y2] = [toward(to.x, control.x), toward(to.y, control.y)];
  return [from.x, from.y, x1, y1, x2, y2, to.x, to.y];
}

/** Relative commands return to their start only to within rounding, which has no direction. */
function isRoundingOf(point: Point, exact: Point): boolean {
  return gapBetween(point, exact) < 1e-13 * magnitude(exact.x, exact.y);
}
