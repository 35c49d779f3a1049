import { fail } from '../../core/errors.js';
import { within } from '../faults.js';
import type { Fields, Tree } from '../text/json.js';
import { toPairs } from '../text/numbers.js';
import { parseXml, type Element } from '../text/xml.js';

const LAYER_TYPES = ['layer', 'objectgroup', 'imagelayer', 'group'];
const FLAGS = ['ellipse', 'point', 'text', 'capsule'];

/** Restates a TMX map or a TX template in the shape of Tiled's JSON. Numbers stay as text. */
export function parseTmx(text: string): Tree {
  const lines = new Map<unknown, number>();
  const record = (element: Element, fields: Fields): Fields => {
    const result = { ...element.attributes, ...fields };
    lines.set(result, element.line);
    return result;
  };

  const objectOf = (element: Element): Fields => {
    const fields: Fields = { properties: propertiesOf(element) };
    for (const { name, attributes, line } of element.children) {
      if (FLAGS.includes(name)) fields[name] = true;
      if (name === 'polyline' || name === 'polygon') {
        fields[name] = within(`Line ${line}`, () =>
          toPairs(attributes.points ?? fail('points', 'a list of numbers', undefined)),
        );
      }
    }
    return record(element, fields);
  };
  const layersOf = (parent: Element): Fields[] =>
    named(parent, ...LAYER_TYPES).map((layer) =>
      record(layer, {
        type: layer.name === 'layer' ? 'tilelayer' : layer.name,
        layers: layersOf(layer),
        objects: named(layer, 'object').map(objectOf),
      }),
    );
  const tilesetOf = (tileset: Element): Fields => {
    const tiles = named(tileset, 'tile').map((tile) => ({
      objectgroup: named(tile, 'objectgroup')[0],
    }));
    return record(tileset, { tiles });
  };

  const root = parseXml(text);
  const fields = {
    type: root.name,
    layers: layersOf(root),
    tilesets: named(root, 'tileset').map(tilesetOf),
    object: named(root, 'object').map(objectOf)[0],
  };
  return { root: record(root, fields), lines };
}

function named(parent: Element, ...names: string[]): Element[] {
  return parent.children.filter(({ name }) => names.includes(name));
}

function propertiesOf(owner: Element): Fields[] {
  return named(owner, 'properties')
    .flatMap((group) => named(group, 'property'))
    .map(propertyOf);
}

function propertyOf(property: Element): Fields {
  // A string of several lines is the element's text.
  const { name, type, value = property.text } = property.attributes;
  if (type === 'class') return { name, type, members: propertiesOf(property) };
  if (type === 'list') return { name, type, value: named(property, 'item').map(propertyOf) };
  return { name, type, value };
}
