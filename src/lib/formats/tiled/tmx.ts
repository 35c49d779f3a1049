import { fail } from '../../core/errors.js';
import { within } from '../faults.js';
import { MAX_FILE_POINTS, MAX_PATHS, MAX_SKIPPED, tally } from '../limits.js';
import type { Fields, Tree } from '../text/json.js';
import { toPairs } from '../text/numbers.js';
import { childrenNamed, parseXml, type Element } from '../text/xml.js';

const LAYER_TYPES = ['layer', 'objectgroup', 'imagelayer', 'group'];
const FLAGS = ['ellipse', 'point', 'text', 'capsule'];

/** Restates a TMX map or a TX template in the shape of Tiled's JSON. Numbers stay as text. */
export function parseTmx(text: string): Tree {
  const lines = new Map<unknown, number>();
  const countPoints = tally('points', MAX_FILE_POINTS);
  const countRecords = tally('layers and objects', MAX_PATHS + MAX_SKIPPED);
  const record = (element: Element, fields: Fields): Fields => {
    countRecords(element.line);
    const result = { ...element.attributes, ...fields };
    lines.set(result, element.line);
    return result;
  };

  const objectOf = (element: Element): Fields => {
    const fields: Fields = { properties: propertiesOf(element) };
    for (const { name, attributes, line } of element.children) {
      if (FLAGS.includes(name)) fields[name] = true;
      if (name === 'polyline' || name === 'polygon') {
        const points = within(`Line ${line}`, () =>
          toPairs(attributes.points ?? fail('points', 'a list of numbers', undefined)),
        );
        countPoints(line, points.length);
        fields[name] = points;
      }
    }
    return record(element, fields);
  };
  const layersOf = (parent: Element): Fields[] =>
    childrenNamed(parent, ...LAYER_TYPES).map((layer) =>
      record(layer, {
        type: layer.name === 'layer' ? 'tilelayer' : layer.name,
        layers: layersOf(layer),
        objects: childrenNamed(layer, 'object').map(objectOf),
      }),
    );
  const tilesetOf = (tileset: Element): Fields => {
    const tiles = childrenNamed(tileset, 'tile')
      .flatMap((tile) => childrenNamed(tile, 'objectgroup'))
      .map((objectgroup) => ({ objectgroup }));
    return record(tileset, { tiles });
  };

  const root = parseXml(text);
  const fields = {
    type: root.name,
    layers: layersOf(root),
    tilesets: childrenNamed(root, 'tileset').map(tilesetOf),
    object: childrenNamed(root, 'object').map(objectOf)[0],
  };
  return { root: record(root, fields), lines };
}

function propertiesOf(owner: Element): Fields[] {
  return childrenNamed(owner, 'properties')
    .flatMap((group) => childrenNamed(group, 'property'))
    .map(propertyOf);
}

function propertyOf(property: Element): Fields {
  // A string of several lines is the element's text.
  const { name, type = 'string', value = property.text } = property.attributes;
  if (type === 'class') return { name, type, members: propertiesOf(property) };
  if (type === 'list')
    return { name, type, value: childrenNamed(property, 'item').map(propertyOf) };
  return { name, type, value };
}
