// The pieces of code that every export shares.
import { argumentsOf, hasDetails } from '../model/curve.js';
import { hasWaits, limitsOf, needsCruise } from '../model/pace.js';
import type { DrawnPath, Work } from '../model/types.js';
import { literal, verbatim } from './literal.js';
import type { Verbatim } from './literal.js';

/** Some code, and what must come before it. */
export interface Part {
  code: string;
  /** What it imports from `wayline`. */
  names: string[];
  declares?: string;
}

const DETAILS = `/** The \`data\` of a waypoint. A wait is in milliseconds. */
type Details = { name?: string; wait?: number; data?: unknown };`;

export function importsOf(parts: Part[]): string {
  const names = new Set(parts.flatMap((part) => part.names));
  return `import { ${[...names].sort().join(', ')} } from 'wayline';`;
}

/** Paragraphs of code, without those that are empty or repeated. */
export function paragraphs(...texts: (string | undefined | false)[]): string {
  return `${[...new Set(texts.filter(Boolean))].join('\n\n')}\n`;
}

export function piped(source: string, steps: Part[], indent = ''): string {
  return `${source}.pipe(\n${steps.map(({ code }) => `${indent}  ${code},\n`).join('')}${indent})`;
}

/** The call that makes a path. Paths that are used together must all be typed, or none. */
export function curvePart(
  path: DrawnPath,
  isDetailed = path.points.some(hasDetails),
  indent = '',
): Part {
  const [points, options] = argumentsOf(path);
  return {
    code: `${path.curve}${isDetailed ? '<Details>' : ''}(${literal(points, indent)}, ${literal(options)})`,
    names: [path.curve],
    declares: isDetailed ? DETAILS : undefined,
  };
}

/** The test car's pace on some paths or, given none, on the board. It takes time from `clock`. */
export function pacePart(work: Work, paths: readonly DrawnPath[], indent = ''): Part {
  const name = needsCruise(work, paths) ? 'cruise' : 'arcLength';
  const waits = paths.some(hasWaits);
  const options = {
    speed: work.settings.speed,
    ...limitsOf(work),
    stops: waits ? verbatim('({ data }) => data?.wait') : undefined,
    repeat: paths.length ? 'loop' : undefined,
    clock: verbatim('clock'),
  };
  return { code: `${name}(${literal(options, `${indent}  `)})`, names: [name] };
}

/** The steps that add a frame and riders to a pose. */
export function dressingParts({ sprite, seats }: Work, authored: string | Verbatim): Part[] {
  const { frames, zero, clockwise } = sprite;
  const sheet = {
    frames,
    zero: zero || undefined,
    clockwise: clockwise ? undefined : false,
    authored: authored === 'blend' ? undefined : authored,
  };
  const face = { code: `facing(${literal(sheet, '  ')})`, names: ['facing'] };
  if (!seats.length) return [face];

  const paired = seats.map((seat) => ({ ...seat, offset: seat.offset.map(({ x, y }) => [x, y]) }));
  const declares = `// An offset for each frame, for a sprite drawn ${sprite.width} wide.
const seats: Seat[] = ${literal(paired)};`;
  return [face, { code: 'riders(seats)', names: ['riders', 'type Seat'], declares }];
}
