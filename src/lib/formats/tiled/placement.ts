import { checkList, checkPoint, checkPositive, oneOf } from '../../core/check.js';
import { MAX_POINTS } from '../../core/limits.js';
import type { Point } from '../../core/types.js';
import { about, apply, compose, IDENTITY, rotation, translation, type Affine } from '../affine.js';
import type { Fields } from '../text/json.js';
import { toNumber } from '../text/numbers.js';
import { numberIn } from './fields.js';

const ORIENTATIONS = ['orthogonal', 'isometric', 'staggered', 'hexagonal', 'oblique'];

/** The map from the coordinates that objects are stored in to the pixels that they are drawn at. */
export function projectionOf(map: Fields): Affine {
  const orientation = oneOf(...ORIENTATIONS)('orientation', map.orientation ?? 'orthogonal');

  const size = (key: string): number => checkPositive(key, toNumber(key, map[key]));
  if (orientation === 'oblique') {
    const down = numberIn(map, 'skewy') / size('tilewidth');
    return [1, down, numberIn(map, 'skewx') / size('tileheight'), 1, 0, 0];
  }
  if (orientation !== 'isometric') return IDENTITY;

  const width = size('tilewidth');
  // Both stored axes count in tile heights, from the diamond's top corner.
  const across = width / size('tileheight') / 2;
  const top = Math.trunc((toNumber('height', map.height) * width) / 2);
  return [across, 0.5, -across, 0.5, top, 0];
}

/** Where an object's points are drawn. Tiled turns an object on the screen, after projecting it. */
export function placePoints(
  object: Fields,
  key: string,
  projection: Affine,
  offset: Point,
): Point[] {
  const origin = { x: numberIn(object, 'x'), y: numberIn(object, 'y') };
  const pivot = apply(projection, origin);
  const placement = compose(
    translation(offset.x, offset.y),
    about(pivot.x, pivot.y, rotation(numberIn(object, 'rotation'))),
    projection,
    translation(origin.x, origin.y),
  );
  return checkList(key, object[key] as unknown[], 0, MAX_POINTS).map((point, at) =>
    apply(placement, checkPoint(key, point, at)),
  );
}
