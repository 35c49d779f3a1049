import { expect, test } from 'vitest';
import manifest from '../../package.json';
import { isValue, readExports } from './declarations.js';
import { released } from './released.js';

const exports = readExports(released('api-report.txt'));
const functions = exports.filter(({ declarations }) => declarations.some(isValue));
const isFunction = ({ name }) => functions.some((one) => one.name === name);

test.for([...new Set(exports.map(({ entry }) => entry))])(
  '%s still exports every function of 0.1.0',
  async (entry) => {
    const names = exports.filter((one) => one.entry === entry && isFunction(one));
    const today = await import(entry);

    expect(manifest.exports).toHaveProperty([entry.replace('wayline', '.')]);
    expect(names).not.toEqual([]);
    expect(names.filter(({ name }) => typeof today[name] !== 'function')).toEqual([]);
  },
);

test.for(['./board.schema.json', './package.json'])('%s is still exported', (file) => {
  expect(manifest.exports).toHaveProperty([file]);
});
