// wayline/svelte at both ends of the peer range, compiled and run by that very Svelte.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import manifest from '../../package.json';
import { bundle } from '../../scripts/bundle.js';
import { useBrowser } from '../browser/support/browser.js';
import { pinned, useProject } from './project.js';

const RANGE = manifest.peerDependencies.svelte;
const COMPILE = `
  import { readFileSync } from 'node:fs';
  import { compile } from 'svelte/compiler';
  console.log(compile(readFileSync('App.svelte', 'utf8'), { generate: process.argv[2] }).js.code);`;

const browser = useBrowser();

describe.for([
  ['oldest', RANGE.replace('^', '')],
  ['newest', RANGE],
])('the %s Svelte, %s', ([, version]) => {
  const app = useProject(pinned('rxjs'), `svelte@${version}`);

  function compileFor(side) {
    app.write('App.svelte', readFileSync('test/package/svelte-app/App.svelte', 'utf8'));
    app.write('compile.mjs', COMPILE);
    app.write('App.mjs', app.run(`node compile.mjs ${side}`));
  }

  test('renders the first pose on a server', () => {
    compileFor('server');
    app.write(
      'server.mjs',
      "import { render } from 'svelte/server'; import App from './App.mjs'; console.log(render(App).body);",
    );
    expect(app.run('node server.mjs')).toContain('<output>0 0 0</output>');
  });

  test('follows state, change after change, in a browser', async () => {
    compileFor('client');
    const contents =
      "import { mount } from 'svelte'; import App from './App.mjs'; mount(App, { target: document.body });";
    app.write('main.js', bundle({ stdin: { contents, resolveDir: app.folder }, format: 'iife' }));
    app.write('index.html', '<!doctype html><body><script src="main.js"></script>');
    const { page, errors } = await browser.open(pathToFileURL(app.path('index.html')).href);

    for (const name of ['Tick', 'Faster', 'Tick', 'Longer', 'Faster', 'Tick', 'Longer']) {
      await page.getByRole('button', { name }).click();
    }

    // A second each at 10, 20 and 40.
    await expect.poll(() => page.locator('output').textContent()).toBe('70 70 14');
    expect((await page.locator('#mover').boundingBox()).x).toBeCloseTo(70);
    expect(errors).toEqual([]);
  });
});
