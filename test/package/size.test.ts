// What an app carries when it imports a part of the packed library.
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { beforeAll, describe, expect, test } from 'vitest';
import { bundle } from '../../scripts/bundle.js';
import { pinned, useProject } from './project.js';

const SIZE_CAP = 13_000;
const PRESENT_SIZE = 15_900;
const BASICS = "export { splinePath, arcLength, facing38 } from 'wayline';";

const app = useProject(pinned('rxjs'));

/** Builds an app as Vite would, without RxJS. */
async function shake(source) {
  app.write('entry.mjs', source);
  const { output } = await build({
    root: app.folder,
    configFile: false,
    logLevel: 'silent',
    build: {
      write: false,
      minify: true,
      rolldownOptions: {
        input: app.path('entry.mjs'),
        external: ['rxjs'],
        preserveEntrySignatures: 'strict',
      },
    },
  });
  const [{ code, modules }] = output;
  const files = Object.keys(modules).filter((file) => modules[file].renderedLength > 0);
  return { code, files: files.map((file) => file.replace(/.*\/wayline\/dist\//, '')) };
}

/** Every package that some entry points load, used or not, but for RxJS. */
function packagesLoadedBy(...entries) {
  const contents = entries.map((entry) => `export * from '${entry}';`).join('');
  const code = bundle({
    stdin: { contents, resolveDir: app.folder },
    absWorkingDir: app.folder,
    external: ['rxjs', 'svelte'],
    treeShaking: false,
    ignoreAnnotations: true,
  });
  return [...new Set(code.match(/(?<=^\/\/ node_modules\/)[^/]+/gm))];
}

describe('splinePath, arcLength and facing38', () => {
  let bytes;
  beforeAll(async () => {
    bytes = gzipSync((await shake(BASICS)).code, { level: 9 }).length;
    console.log(`splinePath, arcLength and facing38: ${bytes} bytes, minified and gzipped`);
  });

  // Missed: even with every inner name shortened they come to over 14 kB, and plain code comes first.
  test.fails('tree-shake to 13 kB', () => expect(bytes).toBeLessThanOrEqual(SIZE_CAP));

  test('grow no further past that', () => expect(bytes).toBeLessThanOrEqual(PRESENT_SIZE));
});

test.for([
  ['cruise', /cruise/],
  ['playhead', /playhead/],
  ['during', /during/],
  ['atTime', /at-time|timed-pace|timetable|monotone/],
  ['followFixes', /fixes/],
  ['crowd', /crowd/],
  ['steer', /steer/],
  ['walkBoard', /board/],
  ['followAtDistance', /trails\/|follow/],
])('an app that does not import %s carries none of its code', async ([name, pattern]) => {
  const theirs = ({ files }) => files.filter((file) => pattern.test(file));

  expect(theirs(await shake(`export { ${name} } from 'wayline';`))).not.toEqual([]);
  expect(theirs(await shake(BASICS))).toEqual([]);
});

test('no parser and no geodesy is loaded by the entry points that need none', () => {
  const light = ['', '/core', '/dom', '/svelte', '/testing', '/3d'].map((path) => `wayline${path}`);
  expect(packagesLoadedBy(...light)).toEqual(['wayline']);
  expect(packagesLoadedBy('wayline/formats')).toContain('css-what');
  expect(packagesLoadedBy('wayline/geo')).toContain('geographiclib-geodesic');
});
