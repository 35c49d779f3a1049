import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';

const folder = process.env.WAYLINE_SAMPLES;
if (!folder) throw new Error('Run these tests with: npm run test:samples -- <folder>');

export const readSample = (path) => readFileSync(join(folder, path));

export const readTable = (name) => JSON.parse(readSample(`tables/${name}.json`).toString());

/** Every file in the folder, as a relative path. */
export const listSamples = () =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll('\\', '/'))
    .sort();
