// Checks the package as npm delivers it, in an empty project outside the checkout.
import { execSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { bundle } from '../../scripts/bundle.js';
import { useBrowser } from '../browser/support/browser.js';
import { plainEnvironment, serve, staticHost } from '../browser/support/server.js';
import { apiReport } from './api-report.js';

const START = 'car at 10, 20 in frame 0';
const END = 'car at 110, 120 in frame 10';

const root = resolve('.');
const app = mkdtempSync(join(tmpdir(), 'wayline-app-'));
const browser = useBrowser();
let tarball;

function run(command, cwd = app) {
  try {
    return execSync(command, {
      cwd,
      env: plainEnvironment(),
      encoding: 'utf8',
      stdio: 'pipe',
    }).trim();
  } catch (error) {
    throw new Error(`${command}\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

/** Adds the versions that this checkout uses, so that a release elsewhere cannot break the test. */
function install(...names) {
  const versionOf = (name) =>
    JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8')).version;
  run(
    `npm install --prefer-offline --legacy-peer-deps ${names.map((name) => `${name}@${versionOf(name)}`).join(' ')}`,
  );
}

const load = (...entries) =>
  run(`node --input-type=module -e "${entries.map((entry) => `import '${entry}';`).join('')}"`);

async function expectToDrive(folder) {
  const server = await serve(staticHost(join(app, folder)));
  onTestFinished(server.close);
  const { page, errors } = await browser.open(`${server.url}/`);
  await page.getByText(END).waitFor();
  expect(errors).toEqual([]);
}

beforeAll(() => {
  run(`npm pack --pack-destination "${app}"`, root);
  tarball = join(app, readdirSync(app)[0]);
  cpSync('test/package/app', app, { recursive: true });
  cpSync('test/release/0.1.0/program.ts', join(app, 'types.ts'));
  writeFileSync(join(app, 'package.json'), '{ "private": true, "type": "module" }');
  // Peers are added one by one below, to see what needs them.
  run(`npm install --prefer-offline --legacy-peer-deps "${process.env.WAYLINE_FROM ?? tarball}"`);
});
afterAll(() => rmSync(app, { recursive: true }));

describe('the package', () => {
  it('passes publint and are-the-types-wrong', () => {
    expect(run(`npx publint run "${tarball}" --strict`, root)).toMatch(/All good/);
    expect(() => run(`npx attw "${tarball}" --profile esm-only`, root)).not.toThrow();
  });

  it('exports what its API report says', async () => {
    await expect(apiReport()).toMatchFileSnapshot('../../api-report.txt');
  });

  it('shows examples on hover that import from the public names', () => {
    const dist = join(app, 'node_modules/wayline/dist');
    const sources = readdirSync(dist, { recursive: true })
      .filter((file) => file.endsWith('.d.ts'))
      .flatMap((file) => readFileSync(join(dist, file), 'utf8').match(/^ \* import .*/gm) ?? [])
      .map((line) => /'(.*)'/.exec(line)?.[1]);
    expect(sources).toContain('wayline/svelte');
    expect(sources.filter((source) => source?.startsWith('.'))).toEqual([]);
  });

  it('loads wayline/core and wayline/formats without RxJS', () => {
    expect(existsSync(join(app, 'node_modules/rxjs'))).toBe(false);
    load('wayline/core', 'wayline/formats');
    expect(() => load('wayline')).toThrow(/Cannot find package 'rxjs'/);
  });

  it('drives a board route in plain Node, and needs Svelte only for wayline/svelte', () => {
    install('rxjs');
    expect(run('node node.js')).toBe(END);
    load('wayline/dom', 'wayline/testing');
    expect(() => load('wayline/svelte')).toThrow(/Cannot find package 'svelte'/);
  });

  it('infers types through a pipe', () => {
    const tsc = join(root, 'node_modules/typescript/bin/tsc');
    const flags = '--strict --exactOptionalPropertyTypes --module nodenext --target es2022';
    expect(run(`node "${tsc}" types.ts --noEmit ${flags}`)).toBe('');
  });

  it('tree-shakes to 13 kB for splinePath, arcLength and facing38', async () => {
    writeFileSync(
      join(app, 'three.js'),
      "export { splinePath, arcLength, facing38 } from 'wayline';",
    );
    const { output } = await build({
      root: app,
      configFile: false,
      logLevel: 'silent',
      build: {
        write: false,
        minify: true,
        rolldownOptions: {
          input: join(app, 'three.js'),
          external: ['rxjs'],
          preserveEntrySignatures: 'strict',
        },
      },
    });
    const bytes = gzipSync(output[0].code, { level: 9 }).length;
    console.log(`splinePath, arcLength and facing38: ${bytes} bytes, minified and gzipped`);
    expect(bytes).toBeLessThanOrEqual(13_000);
  });

  it('keeps the parsers of wayline/formats out of the other entry points', () => {
    const contents = ['', '/dom', '/testing']
      .map((entry) => `export * from 'wayline${entry}';`)
      .join('');
    const code = bundle({
      stdin: { contents, resolveDir: app },
      absWorkingDir: app,
      external: ['rxjs'],
    });
    expect(new Set(code.match(/(?<=^\/\/ node_modules\/)[^/]+/gm))).toEqual(new Set(['wayline']));
  });

  it('drives a board route in a Vite app', async () => {
    install('vite');
    run('npx vite build --outDir site');
    await expectToDrive('site');
  });

  it('is rendered on the server in a SvelteKit app, which then drives on', async () => {
    install('svelte', '@sveltejs/kit', '@sveltejs/adapter-static', '@sveltejs/vite-plugin-svelte');
    load('wayline/svelte');
    cpSync(join(app, 'kit.config.js'), join(app, 'vite.config.js'));
    run('npx vite build');
    expect(readFileSync(join(app, 'build/index.html'), 'utf8')).toContain(START);
    await expectToDrive('build');
  });
});
