import { checkedLater, checkOptions } from '../../core/options.js';
import { PATH_RULES } from '../../core/curves/options.js';
import { polyline } from '../../core/curves/polyline.js';
import { describe, fail } from '../../core/errors.js';
import type { Point } from '../../core/types.js';
import { within } from '../faults.js';
import { MAX_EXPANSION, MAX_FILE_POINTS, MAX_PATHS, skipper, tally } from '../limits.js';
import { isFields, type Fields } from '../text/json.js';
import type { FileContent, Skipped } from '../types.js';
import { parseMap, templateFinder } from './documents.js';
import { listIn, numberIn, textIn, toBoolean } from './fields.js';
import { placePoints, projectionOf } from './placement.js';
import { propertiesOf } from './properties.js';
import type { ReadTiledOptions, TiledContents, TiledPath } from './types.js';

/** What a layer hands down to the layers or objects inside it. */
interface Layer {
  name: string;
  offset: Point;
  visible: boolean;
}

const OTHER_SHAPES = {
  gid: 'a tile',
  text: 'text',
  ellipse: 'an ellipse',
  point: 'a point',
  capsule: 'a capsule',
};

/**
 * Reads the polylines and polygons of a Tiled map, from JSON or TMX.
 *
 * Points are at the pixels where Tiled draws them: after the object's origin and rotation, the
 * offsets of its layer and of every group above it, and the projection of an isometric or oblique
 * map. Parallax depends on a camera, and is not applied.
 *
 * Hidden objects are read too, with `visible: false`. Every other object, and each tile or image
 * layer, is listed in `skipped`.
 *
 * @example
 * ```ts
 * import { readTiled } from 'wayline/formats';
 *
 * const response = await fetch('level.tmj');
 * const { paths } = readTiled(await response.arrayBuffer());
 * const patrol = paths.find(({ name }) => name === 'Patrol');
 * ```
 */
export function readTiled(file: FileContent, options: ReadTiledOptions = {}): TiledContents {
  checkOptions('readTiled', options, { templates: checkedLater, ...PATH_RULES });
  const { templates = {}, tolerance } = options;
  const findTemplate = templateFinder(templates);
  const { root: map, lines } = parseMap(file);
  const lineOf = (fields: Fields): number => lines.get(fields) ?? 1;
  const at = <T>(fields: Fields, read: () => T): T => within(`Line ${lineOf(fields)}`, read);

  const projection = at(map, () => projectionOf(map));
  const countPaths = tally('paths', MAX_PATHS);
  const countPoints = tally('points', MAX_FILE_POINTS);
  const countCopies = tally('characters from templates', MAX_EXPANSION);
  const found: [Fields, Omit<TiledPath, 'path'>][] = [];
  const skipped: Skipped[] = [];
  const addSkipped = skipper(skipped);
  const skip = (fields: Fields, what: string, reason: string): void =>
    addSkipped({ what, reason, line: lineOf(fields) });

  const readObject = (own: Fields, layer: Layer): void => {
    const source = at(own, () => textIn(own, 'template'));
    const template = source ? at(own, () => findTemplate(source)) : { object: {}, size: 0 };
    const base: Fields = template?.object ?? {};
    countCopies(lineOf(own), template?.size ?? 0);
    const object = { ...base, ...own };
    const [id, name] = at(own, () => [numberIn(own, 'id'), textIn(object, 'name')] as const);
    const what = `object ${name ? describe(name) : id} in layer ${describe(layer.name)}`;
    if (!template) return skip(own, what, `Its template, "${source}", is not in templates.`);
    const key = shapeOf(own) ?? shapeOf(base);
    if (key !== 'polyline' && key !== 'polygon') {
      const kind = OTHER_SHAPES[key as keyof typeof OTHER_SHAPES] ?? 'a rectangle';
      return skip(own, what, `It is ${kind}, not a polyline or polygon.`);
    }

    const shape = at(own, () => ({
      id,
      name,
      type: typeOf(own) || typeOf(base),
      layer: layer.name,
      visible: isVisible(object) && layer.visible,
      points: placePoints(object, key, projection, layer.offset),
      closed: key === 'polygon',
      // Each object has its own copy of what its template gives.
      properties: { ...structuredClone(propertiesOf(base)), ...propertiesOf(own) },
    }));
    if (!shape.points.length) return skip(own, what, 'It has no points.');
    countPaths(lineOf(own));
    countPoints(lineOf(own), shape.points.length);
    found.push([own, shape]);
  };

  const readLayers = (parent: Fields, above: Layer): void => {
    for (const fields of at(parent, () => listIn(parent, 'layers'))) {
      const layer = at(fields, () => layerOf(fields, above));
      if (fields.type === 'group') readLayers(fields, layer);
      else if (fields.type === 'objectgroup') {
        for (const object of at(fields, () => listIn(fields, 'objects'))) readObject(object, layer);
      } else {
        const kind = fields.type === 'imagelayer' ? 'an image' : 'tiles';
        skip(fields, `layer ${describe(layer.name)}`, `It holds ${kind}, not objects.`);
      }
    }
  };

  for (const tileset of at(map, () => listIn(map, 'tilesets')).filter(hasCollisionShapes)) {
    const what = `the collision shapes of tileset ${describe(tileset.name)}`;
    skip(tileset, what, 'They belong to tiles, not to the map.');
  }
  readLayers(map, { name: '', offset: { x: 0, y: 0 }, visible: true });

  // Measuring comes last, so that a file beyond a limit is refused before the costly part.
  const paths = found.map(([object, shape]) => {
    const { points, closed } = shape;
    return { ...shape, path: at(object, () => polyline<never>(points, { closed, tolerance })) };
  });
  return { paths, skipped };
}

function layerOf(fields: Fields, { offset, visible }: Layer): Layer {
  if (!['group', 'objectgroup', 'tilelayer', 'imagelayer'].includes(fields.type as string)) {
    fail("A layer's type", 'group, objectgroup, tilelayer or imagelayer', fields.type);
  }
  return {
    name: textIn(fields, 'name'),
    offset: {
      x: offset.x + numberIn(fields, 'offsetx'),
      y: offset.y + numberIn(fields, 'offsety'),
    },
    visible: isVisible(fields) && visible,
  };
}

function shapeOf(object: Fields): string | undefined {
  return ['polyline', 'polygon', ...Object.keys(OTHER_SHAPES)].find((key) => object[key]);
}

/** Tiled 1.9 alone calls it `class`. */
function typeOf(object: Fields): string {
  return textIn(object, 'type') || textIn(object, 'class');
}

function isVisible({ visible = true }: Fields): boolean {
  return toBoolean('visible', visible);
}

function hasCollisionShapes({ tiles }: Fields): boolean {
  return Object.values(tiles ?? {}).some((tile) => isFields(tile) && tile.objectgroup);
}
