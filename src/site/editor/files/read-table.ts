// A list of points, as a path.
import { readPoints } from 'wayline/formats';
import type { ReadPointsOptions, Skipped } from 'wayline/formats';
import { amended } from '../model/lists.js';
import { gap } from '../model/numbers.js';
import type { Curve, DrawnPath, DrawnPoint } from '../model/types.js';
import { blankPath } from '../model/work.js';
import { fromBareControls, objectsIn, withExtras } from './point-list.js';
import { textOf } from './text.js';

/** How the editor's list of a board's spaces begins. */
export const SPACE_COLUMNS = ['x', 'y', 'kind', 'idx', 'seg', 'ti', 'frame', 'stop', 'end'];

export interface TableOptions extends ReadPointsOptions {
  /** Default: Hermite if the points have velocities, and Catmull-Rom if not. */
  curve?: Exclude<Curve, 'hermite'> | undefined;
}

/** Points that return to their start are a loop, which lists that point once. */
export function looped(points: readonly DrawnPoint[]): Pick<DrawnPath, 'points' | 'closed'> {
  const closed = points.length > 3 && !gap(points[0], points[points.length - 1]);
  return { closed, points: closed ? points.slice(0, -1) : points };
}

export function readTable(
  name: string,
  content: string | Uint8Array,
  { curve: asked, ...options }: TableOptions,
): { path: DrawnPath; notes: string[]; skipped: Skipped[] } {
  const text = textOf(content, false);
  const read = readPoints(content, options);
  const [x, y] = [read.columns.x, read.columns.y].map((column) => column.name ?? column.index);
  const notes = [`x is from column ${x}, and y from column ${y}.`];

  const objects = objectsIn(text) ?? [];
  const extended = withExtras(read.points, objects);
  const hasVelocities = extended.kept.includes('vx') && extended.kept.includes('vy');
  const curve = asked ?? (hasVelocities ? 'hermite' : 'catmullRom');
  const isUnused = (key: string): boolean => curve !== 'hermite' && (key === 'vx' || key === 'vy');
  const kept = extended.kept.filter((key) => !isUnused(key));
  const points = extended.points.map((point) =>
    curve === 'hermite' ? point : amended(point, { vx: undefined, vy: undefined }),
  );
  if (kept.length) notes.push(`Each point keeps its ${kept.join(', ')}.`);

  const shape = curve === 'bezier' ? fromBareControls(points) : looped(points);
  if (shape.closed && curve !== 'bezier') {
    notes.push('The last point repeats the first, so it closes the path instead.');
  }
  if (text.startsWith(SPACE_COLUMNS.join())) {
    notes.push(
      'These are the spaces of a board, without its roads. To get a board back, import its Board JSON.',
    );
  } else if (!asked) {
    notes.push('The file does not say what kind of curve runs through its points, or its alpha.');
  }
  const skipped = read.skipped.filter(
    ({ what }) => !kept.some((key) => what === `column "${key}"`),
  );
  return { path: { ...blankPath(name), curve, ...shape }, notes, skipped };
}
