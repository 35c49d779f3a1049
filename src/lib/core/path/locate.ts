import { isStraight, type Cubic } from './cubic.js';
import { Gauge, Station } from './gauge.js';
import type { Table } from './table.js';

/** A place on a path's source cubics. On a straight cubic, `t` is a fraction of its length. */
export interface Place {
  cubic: number;
  t: number;
}

/** Finds a distance on the source cubics. At a joint, `arriving` takes the cubic that ends there. */
export function locate(
  cubics: readonly Cubic[],
  table: Table,
  distance: number,
  arriving = false,
): Place {
  let piece = table.pieceAt(distance);
  while (arriving && piece > 0 && table.startOf(piece) === distance) piece--;
  const [cubic, first, last] = table.sourceOf(piece);
  const along = distance - table.startOf(piece);
  if (!along) return { cubic, t: first };

  const share = along / (table.startOf(piece + 1) - table.startOf(piece));
  if (share === 1) return { cubic, t: last };
  if (isStraight(cubics[cubic])) return { cubic, t: share };

  const gauge = new Gauge().load(cubics[cubic]);
  const from = new Station();
  const to = new Station();
  from.t = to.t = first;
  // Bisection, as Newton's method would divide by a cusp's zero speed.
  for (let step = (last - first) / 2; step > 1e-16; step /= 2) {
    to.t += step;
    gauge.measure(from, to);
    if (gauge.length > along) to.t -= step;
  }
  return { cubic, t: to.t };
}

/** The exact curvature of the source cubic. */
export function curvatureOf(cubic: Cubic, t: number): number {
  if (isStraight(cubic)) return 0;
  const station = new Station();
  station.t = t;
  new Gauge().load(cubic).survey(station, 1);
  return Number.isFinite(station.curvature) ? station.curvature + 0 : 0;
}
