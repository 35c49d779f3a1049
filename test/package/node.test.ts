// The packed library in the test runners and bundlers that people use with Node.
import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { bundle } from '../../scripts/bundle.js';
import { entryPoints } from '../../scripts/reference/program.js';
import { readSource } from '../../scripts/site/source.js';
import { pinned, useProject } from './project.js';

const ENTRIES = entryPoints().map(([entry]) => entry);

const app = useProject(...['rxjs', 'svelte', 'jest'].map(pinned));

/** Writes the manual's test as plain JavaScript, with `header` in place of its import of Vitest. */
function writeManualTest(name, { header, region, format }) {
  const ending = format === 'cjs' ? 'js' : 'mjs';
  const write = (file, source) =>
    app.write(`${file}.${ending}`, transformSync(source, { loader: 'ts', format }).code);
  const source = readSource('content/snippets/testing/slide.test.ts', region)
    .replace("import { expect, test } from 'vitest';", header)
    .replace('./slide.js', `./slide.${ending}`);
  write('slide', readFileSync('content/snippets/testing/slide.ts', 'utf8'));
  write(name, source);
  return `${name}.${ending}`;
}

/** Uses each entry point that has a dependency or a class to share. `load` is `require` or the like. */
function useEach(load) {
  const { arcLength, svgPath, WaylineError } = load('wayline');
  const { joinPaths } = load('wayline/core');
  const { readPoints, readSvg } = load('wayline/formats');
  const { record } = load('wayline/testing');

  const drawing =
    '<svg><style>.a { display: none }</style><path class="a" d="M0 0h9"/><path d="M0 0h5"/></svg>';
  const paths = readSvg(drawing).paths.map(({ path }) => path);
  const d = joinPaths(paths).toSvg();
  let sameError = false;
  try {
    readSvg('<svg>');
  } catch (error) {
    sameError = error instanceof WaylineError;
  }
  return JSON.stringify({
    end: record((clock) => svgPath(d).pipe(arcLength({ clock }))).at(-1).x,
    csv: readPoints('x,y\n1,"2"\n3,4').points[0],
    json: readPoints('[[5, 6], [7, 8]]').points[0],
    sameError,
  });
}
const USED = JSON.stringify({ end: 5, csv: { x: 1, y: 2 }, json: { x: 5, y: 6 }, sameError: true });

describe('Jest, with no settings', () => {
  const jest = (file) => JSON.parse(app.run(`npx jest --json ${file}`));

  test("runs the manual's tests", () => {
    const file = writeManualTest('manual.test', { header: '', format: 'cjs' });
    expect(jest(file)).toMatchObject({ success: true, numPassedTests: 3 });
  });

  test('loads every entry point that needs no Svelte, and they work together', () => {
    const plain = ENTRIES.filter((entry) => entry !== 'wayline/svelte');
    app.write(
      'entries.test.js',
      `test.each(${JSON.stringify(plain)})('%s', (entry) => { require(entry); });
       test('together', () => expect((${useEach})(require)).toBe('${USED}'));`,
    );
    expect(jest('entries')).toMatchObject({ success: true, numPassedTests: plain.length + 1 });
  });
});

test.for(['esm', 'cjs'])("node:test runs the manual's marble test, as %s", (format) => {
  const header = "import { test } from 'node:test';";
  const file = writeManualTest('marbles', { header, region: 'marbles', format });
  expect(app.run(`node --test --test-reporter tap ${file}`)).toMatch(/^# pass 1\n# fail 0$/m);
});

describe('require and import together', () => {
  const MIXED = `
    import { of } from 'rxjs';
    import * as imported from 'wayline';
    import { record } from 'wayline/testing';
    import required from './required.cjs';

    const path = required.polyline([[0, 0], [30, 40]]);
    const poses = record((clock) => of(path).pipe(imported.arcLength({ clock })));
    const copies = Object.keys(imported).filter((name) => imported[name] !== required[name]);
    console.log(JSON.stringify({ distance: poses.at(-1).distance, copies }));`;

  test.for(['Node', 'esbuild'])('give one copy in %s, so a path passes between them', (tool) => {
    app.write('required.cjs', "module.exports = require('wayline');");
    app.write('mixed.mjs', MIXED);
    if (tool === 'esbuild') {
      app.write('mixed.mjs', bundle({ entryPoints: [app.path('mixed.mjs')], platform: 'node' }));
    }
    // A warning would spoil the JSON.
    expect(JSON.parse(app.run('node mixed.mjs 2>&1'))).toEqual({ distance: 50, copies: [] });
  });

  test('have types that agree', () => {
    app.write(
      'path.cts',
      "import { polyline } from 'wayline'; export const path = polyline([[0, 0]]);",
    );
    app.write(
      'pose.mts',
      `import { of } from 'rxjs';
       import { arcLength } from 'wayline';
       import { path } from './path.cjs';
       of(path).pipe(arcLength()).subscribe(({ x }) => x satisfies number);`,
    );
    expect(app.typeCheck('pose.mts', 'node16')).toBe('');
  });
});

test.for([
  ['esm', 'mjs'],
  ['cjs', 'cjs'],
])('every entry point runs when esbuild bundles it for Node, as %s', ([format, ending]) => {
  const contents = `
    ${ENTRIES.map((entry, i) => `import * as entry${i} from '${entry}';`).join('\n')}
    const entries = { ${ENTRIES.map((entry, i) => `'${entry}': entry${i}`).join(', ')} };
    console.log((${useEach})((entry) => entries[entry]));`;
  const stdin = { contents, resolveDir: app.folder };
  app.write(`bundled.${ending}`, bundle({ stdin, platform: 'node', format }));

  expect(app.run(`node bundled.${ending}`)).toBe(USED);
});
