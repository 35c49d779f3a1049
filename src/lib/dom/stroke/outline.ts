import { parseSvgPath } from '../../core/curves/parse-svg-path.js';
import { countUpTo } from '../../core/numbers.js';
import type { Path } from '../../core/path/types.js';
import { invert, isIdentity, isSameMatrix, mapPoint, type Affine } from '../layout/affine.js';
import { shapeMatrix, unitsFor } from '../layout/shape-matrix.js';
import { outlineData } from '../outline-data.js';

/** An outline measured in some units. */
export interface Measure {
  path: Path;
  /** Maps the shape's own coordinates to those units. There is none if they are the same. */
  matrix?: Affine;
}

/** A shape's outline as it stands. */
export interface Outline {
  data: string;
  /** In the shape's own coordinates, as `svgPath` would give it. */
  own: Measure;
  /** After its transforms, as `elementPath` gives it. */
  placed: Measure;
}

/** Makes the function that reads a shape's outline, and measures it again only if it has changed. */
export function outlineReader(
  shape: SVGGraphicsElement,
  relativeTo: Element | null,
): () => Outline | undefined {
  let latest: Outline | undefined;
  return () => {
    const data = outlineData(shape);
    if (!data) return undefined;
    const kept = latest?.data === data ? latest : undefined;
    const own = kept?.own ?? { path: parseSvgPath(data) };
    const matrix = shapeMatrix(shape, unitsFor(shape, relativeTo));
    latest = { data, own, placed: measureThrough(own, matrix, kept?.placed) };
    return latest;
  };
}

/** The outline after a matrix. That is `previous`, if it was made with the same one. */
export function measureThrough(own: Measure, matrix?: Affine, previous?: Measure): Measure {
  if (!matrix || isIdentity(matrix)) return own;
  if (previous?.matrix && isSameMatrix(previous.matrix, matrix)) return previous;
  return { path: own.path.transform(matrix), matrix };
}

/**
 * Turns a distance in one measure of an outline into the distance of the same place in another.
 * A stretch or a skew lengthens some parts more than others, so a ratio will not do.
 */
export function convertDistance(distance: number, source: Measure, target: Measure): number {
  if (source === target) return distance;
  const laps = Math.floor(distance / source.path.length);
  const rest = distance - laps * source.path.length;
  const lapStart = laps * target.path.length;

  // Both have the same waypoints. Looking between two of them passes over any crossing.
  const [sourceStops, targetStops] = [source, target].map(({ path }) => stopsOf(path));
  const index = Math.max(countUpTo(sourceStops, rest) - 1, 0);
  const [start, end = start] = targetStops.slice(index, index + 2);
  if (rest <= sourceStops[index] || end === start) return lapStart + start;

  const inOwnUnits = source.matrix && invert(source.matrix);
  const onSource = source.path.at(rest);
  const onShape = inOwnUnits ? mapPoint(inOwnUnits, onSource) : onSource;
  const onTarget = onShape && target.matrix ? mapPoint(target.matrix, onShape) : onShape;
  if (!onTarget) return lapStart + start;
  const found = target.path.nearest(onTarget, {
    near: (start + end) / 2,
    within: (end - start) / 2,
  });
  const hasWrapped = found.distance < start - target.path.tolerance;
  return lapStart + (hasWrapped ? end : found.distance);
}

/** The distances of a path's waypoints, and of its end. */
export function stopsOf({ waypoints, length }: Path): number[] {
  return [...waypoints.map(({ distance }) => distance), length];
}
