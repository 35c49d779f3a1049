import type { Path, Point } from 'wayline';
import { isSmooth } from '../model/handles.js';
import { gap } from '../model/numbers.js';
import { strandsOf, welded } from '../model/strands.js';
import type { DrawnPath, DrawnPoint, Handles } from '../model/types.js';
import { blankPath } from '../model/work.js';

/** A path of the same shape for each unbroken run: a polyline if it is straight, or else Bézier. */
export function editablePaths(path: Path, name: string): DrawnPath[] {
  const strands = strandsOf(path).map((strand) => welded(strand, path.tolerance));
  return strands.map(({ points, closed }, index): DrawnPath => {
    const base = { ...blankPath(strands.length > 1 ? `${name} (${index + 1})` : name), closed };
    if (points.every((point) => !gap(point.in) && !gap(point.out))) {
      return { ...base, curve: 'polyline', points: points.map(({ x, y }): Point => ({ x, y })) };
    }
    const cornered = (point: Point & Handles): DrawnPoint =>
      isSmooth(point) ? point : { ...point, corner: true };
    return { ...base, curve: 'bezier', points: points.map(cornered) };
  });
}
