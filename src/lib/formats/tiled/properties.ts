import { describe, fail } from '../../core/errors.js';
import { isFields, type Fields } from '../text/json.js';
import { isNumeral } from '../text/numbers.js';
import { listIn, textIn, toBoolean } from './fields.js';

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
  if (type === 'bool') return toBoolean(name, value);
  if (type === 'list') return listIn(property, 'value').map(valueOf);
  if (members) return byName(listIn(property, 'members'));
  if (type !== 'int' && type !== 'float' && type !== 'object') return structuredClone(value);
  const number = typeof value === 'string' && isNumeral(value.trim()) ? Number(value) : value;
  return Number.isFinite(number) ? number : fail(name, 'a finite number', value);
}
