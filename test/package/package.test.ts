// Checks the package as npm delivers it, in an empty project outside the checkout.
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, inject, it, onTestFinished } from 'vitest';
import { useBrowser } from '../browser/support/browser.js';
import { serve, staticHost } from '../browser/support/server.js';
import { apiReport } from './api-report.js';
import { pinned, useProject } from './project.js';
import { run } from './run.js';

const START = 'car at 10, 20 in frame 0';
const END = 'car at 110, 120 in frame 10';

const app = useProject();
const browser = useBrowser();

const install = (...names) => app.install(...names.map(pinned));
const load = (...entries) =>
  app.run(`node --input-type=module -e "${entries.map((entry) => `import '${entry}';`).join('')}"`);

async function expectToDrive(folder) {
  const server = await serve(staticHost(app.path(folder)));
  onTestFinished(server.close);
  const { page, errors } = await browser.open(`${server.url}/`);
  await page.getByText(END).waitFor();
  expect(errors).toEqual([]);
}

beforeAll(() => {
  cpSync('test/package/app', app.folder, { recursive: true });
  cpSync('test/release/0.1.0/program.ts', app.path('program.ts'));
  cpSync('test/package/inferred-types.ts', app.path('inferred-types.ts'));
  app.run('npm pkg set type=module');
});

describe('the package', () => {
  it('passes publint and are-the-types-wrong', () => {
    const tarball = inject('tarball');
    expect(run(`npx publint run "${tarball}" --strict`, '.')).toMatch(/All good/);
    expect(() => run(`npx attw "${tarball}"`, '.')).not.toThrow();
  });

  it('exports what its API report says', async () => {
    await expect(apiReport()).toMatchFileSnapshot('../../api-report.txt');
  });

  it('shows examples on hover that import from the public names', () => {
    const dist = app.path('node_modules/wayline/dist');
    const sources = readdirSync(dist, { recursive: true })
      .filter((file) => file.endsWith('.d.ts'))
      .flatMap((file) => readFileSync(join(dist, file), 'utf8').match(/^ \* import .*/gm) ?? [])
      .map((line) => /'(.*)'/.exec(line)?.[1]);
    expect(sources).toContain('wayline/svelte');
    expect(sources.filter((source) => source?.startsWith('.'))).toEqual([]);
  });

  it('loads wayline/core and wayline/formats without RxJS', () => {
    expect(existsSync(app.path('node_modules/rxjs'))).toBe(false);
    load('wayline/core', 'wayline/formats');
    expect(() => load('wayline')).toThrow(/Cannot find package 'rxjs'/);
  });

  it('drives a board route in plain Node, and needs Svelte only for wayline/svelte', () => {
    install('rxjs');
    expect(app.run('node node.js')).toBe(END);
    load('wayline/dom', 'wayline/testing', 'wayline/geo', 'wayline/3d');
    expect(() => load('wayline/svelte')).toThrow(/Cannot find package 'svelte'/);
  });

  it('infers types through a pipe', () => {
    expect(app.typeCheck('program.ts inferred-types.ts')).toBe('');
  });

  it('drives a board route in a Vite app', async () => {
    install('vite');
    app.run('npx vite build --outDir site');
    await expectToDrive('site');
  });

  it('is rendered on the server in a SvelteKit app, which then drives on', async () => {
    install('svelte', '@sveltejs/kit', '@sveltejs/adapter-static', '@sveltejs/vite-plugin-svelte');
    load('wayline/svelte');
    cpSync(app.path('kit.config.js'), app.path('vite.config.js'));
    app.run('npx vite build');
    expect(readFileSync(app.path('build/index.html'), 'utf8')).toContain(START);
    await expectToDrive('build');
  });
});
