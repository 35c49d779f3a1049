import { isObject } from '../../core/check.js';
import { describe, fail } from '../../core/errors.js';
import { isFields, type Fields } from '../text/json.js';
import { isNumeral } from '../text/numbers.js';
import { listIn, textIn, toBoolean } from './fields.js';

const TYPES: unknown[] = [
  'string',
  'int',
  'float',
  'bool',
  'color',
  'file',
  'object',
  'class',
  'list',
];
const ITEM_FIELDS = ['name', 'type', 'propertytype', 'value', 'members'];

/** The custom properties of an object, by name, each as a value of its own type. */
export function propertiesOf(object: Fields): Fields {
  const { properties, propertytypes } = object;
  if (!isFields(properties)) return byName(listIn(object, 'properties'));

  // Before Tiled 1.2, values and types were two maps by name.
  const types = isFields(propertytypes) ? propertytypes : {};
  return byName(
    Object.entries(properties).map(([name, value]) => ({ name, value, type: types[name] })),
  );
}

function byName(properties: Fields[]): Fields {
  return Object.fromEntries(properties.map((one) => [textIn(one, 'name'), valueOf(one)]));
}

function valueOf(property: Fields): unknown {
  const { type, value, members } = property;
  const name = `The property ${describe(property.name ?? '')}`;
  if (members) return byName(listIn(property, 'members'));
  const text = typeof value === 'string' ? value.trim().toLowerCase() : value;
  // Tiled takes a blank for the default of its type.
  const isBlank = (text ?? '') === '';
  if (type === 'bool') return !isBlank && toBoolean(name, text);
  if (type === 'class' && isBlank) return {};
  if (type === 'list' && isBlank) return [];
  if (type === 'list' && !Array.isArray(value)) fail(name, 'a list', value);
  if (type !== 'int' && type !== 'float' && type !== 'object') return plainOf(value);
  if (isBlank) return 0;
  const number = typeof text === 'string' && isNumeral(text) ? Number(text) : value;
  return Number.isFinite(number) ? number : fail(name, 'a finite number', value);
}

/** A class or a list with every item of a list in it as its value alone, at whatever depth. */
function plainOf(value: unknown): unknown {
  if (Array.isArray(value)) {
    if (!value.some(isObject)) return value;
    return value.map((item) => (isTyped(item) ? valueOf(item) : plainOf(item)));
  }
  if (!isFields(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, one]) => [name, plainOf(one)]));
}

/** Whether an item states its type. In the older form it is a bare value, which may be a class. */
function isTyped(item: unknown): item is Fields {
  if (!isFields(item) || !('value' in item || 'members' in item)) return false;
  return TYPES.includes(item.type) && Object.keys(item).every((key) => ITEM_FIELDS.includes(key));
}
