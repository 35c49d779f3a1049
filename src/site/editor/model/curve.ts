import { bezier, catmullRom, hermite, polyline } from 'wayline';
import type { CatmullRomOptions, Knot, Path } from 'wayline';
import { amended } from './lists.js';
import { ORIGIN, plus } from './numbers.js';
import type { Details, DrawnPath, DrawnPoint } from './types.js';

const BUILDERS = { bezier, catmullRom, hermite, polyline };

/** The coarsest tolerance that there is, so that measuring stops at once. */
const UNMEASURED = 1e15;

export function hasDetails({ name, wait, data }: Details): boolean {
  return name !== undefined || wait !== undefined || data !== undefined;
}

/** A point as every kind of curve takes it. */
function plain(drawn: DrawnPoint): DrawnPoint {
  const { x, y, frame, name, wait, data } = drawn;
  const point: DrawnPoint = frame === undefined ? { x, y } : { x, y, frame };
  return hasDetails(drawn) ? { ...point, data: amended<Details>({}, { name, wait, data }) } : point;
}

/** The arguments for the path's library function. The canvas and the exports share them. */
export function argumentsOf(path: DrawnPath): [points: DrawnPoint[], options: CatmullRomOptions] {
  const { curve, closed, alpha, points } = path;

  switch (curve) {
    case 'polyline':
      return [points.map(plain), { closed }];
    case 'catmullRom':
      return [
        points.map((point) => (point.corner ? { ...plain(point), corner: true } : plain(point))),
        { closed, alpha },
      ];
    case 'hermite':
      return [
        points.map((point) => {
          const { vx = 0, vy = 0 } = point.corner ? {} : point;
          return { ...plain(point), vx, vy };
        }),
        { closed },
      ];
    case 'bezier': {
      const controls = points.flatMap((point, index) => {
        const next = points[(index + 1) % points.length];
        return [plain(point), plus(point, point.out ?? ORIGIN), plus(next, next.in ?? ORIGIN)];
      });
      return [closed ? controls : controls.slice(0, -2), { closed }];
    }
  }
}

const measured = new WeakMap<DrawnPath, Path<Details>>();

/** The library's path for a drawn one, which must have a point. It is measured once. */
export function curveOf(path: DrawnPath): Path<Details> {
  let curve = measured.get(path);
  if (!curve) {
    const [points, options] = argumentsOf(path);
    curve = BUILDERS[path.curve](points as Knot<Details>[], options);
    measured.set(path, curve);
  }
  return curve;
}

/** A path's exact SVG data, which takes no measuring. */
export function outlineOf(path: DrawnPath): string {
  const [points, options] = argumentsOf(path);
  return BUILDERS[path.curve](points as Knot[], { ...options, tolerance: UNMEASURED }).toSvg();
}

/** The index of the last waypoint before a distance: the start of the span that holds it. */
export function spanAt({ waypoints, closed }: Path, distance: number): number {
  const index = waypoints.findLastIndex((waypoint) => waypoint.distance <= distance);
  return Math.min(index, waypoints.length - (closed ? 1 : 2));
}
