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
import { readSvgCommands, type SvgCommand } from './svg-commands.js';

/**
 * The path that SVG path data describes.
 *
 * It takes the whole grammar. The end of each command is a waypoint. A gap between subpaths adds no
 * distance, and the path is `closed` if it is one subpath that ends in `Z`. An arc that ends where it
 * starts is left out, and so is a subpath that is only a dot. Malformed data is an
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

/** What is drawn from one move to the next. */
interface Subpath {
  start: Point;
  strokes: (Cubic | Arc)[];
  closed: boolean;
}

export function sketchOf(d: string): Sketch<never> {
  const all = subpathsOf(readSvgCommands(d));
  const lines = all.filter((subpath) => !isDot(subpath));
  // With nothing else to travel, dots stay. A move that is followed by nothing leaves no waypoint.
  const subpaths = lines.length ? lines : all.filter(({ strokes }) => strokes.length);
  if (!subpaths.length) {
    const { start } = all[all.length - 1];
    return { strokes: [lineCubic(start, start)], marks: [{ ...start, joint: 0 }], closed: false };
  }

  const strokes: (Cubic | Arc)[] = [];
  const marks: Mark<never>[] = [];
  for (const subpath of subpaths) {
    marks.push({ ...subpath.start, joint: strokes.length });
    for (const stroke of subpath.strokes) {
      strokes.push(stroke);
      const end = 'sweep' in stroke ? stroke.to : { x: stroke[6], y: stroke[7] };
      marks.push({ ...end, joint: strokes.length });
    }
  }
  const closed = subpaths.length === 1 && subpaths[0].closed;
  if (closed) marks.pop();
  return { strokes, marks, closed };
}

function subpathsOf(commands: SvgCommand[]): Subpath[] {
  const subpaths: Subpath[] = [];
  let pen: Point = { x: 0, y: 0 };
  let subpath: Subpath = { start: pen, strokes: [], closed: false };
  let control = pen;
  let previous = '';

  for (const [index, { letter, relative, args }] of commands.entries()) {
    const { start, strokes } = subpath;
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

    if (letter === 'M') {
      subpath = { start: pen, strokes: [], closed: false };
      subpaths.push(subpath);
    } else if (letter === 'C' || letter === 'S') {
      const first = letter === 'C' ? point(0) : reflection('CS');
      control = point(args.length - 4);
      strokes.push([from.x, from.y, first.x, first.y, control.x, control.y, pen.x, pen.y]);
    } else if (letter === 'Q' || letter === 'T') {
      control = letter === 'Q' ? point(0) : reflection('QT');
      strokes.push(quadraticCubic(from, control, pen));
    } else if (letter !== 'A') {
      strokes.push(lineCubic(from, pen));
    } else if (gapBetween(from, pen) > 0) {
      strokes.push(svgArc(from, pen, args));
    }
    subpath.closed = letter === 'Z';
    previous = letter;
  }
  return subpaths;
}

function isDot({ start, strokes }: Subpath): boolean {
  const isStart = (value: number, at: number): boolean => value === (at % 2 ? start.y : start.x);
  return strokes.every((stroke) => !('sweep' in stroke) && stroke.every(isStart));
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
