import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build, preview } from 'vite';
import type { InlineConfig, Plugin, PreviewServer } from 'vite';
import { afterAll, beforeAll } from 'vitest';
import project from '../../../svelte.config.js';
import { useBrowser } from './browser.js';
import type { OpenOptions, TestBrowser } from './browser.js';

const alias = Object.entries(project.kit.alias).map(([find, path]) => ({
  find,
  replacement: resolve(path),
}));

/**
 * Builds the app in `fixtures/<name>` with Vite, and serves it to a test file on a free port.
 * Gives a function that tells its address.
 */
export function serveFixture(name: string, plugins: Plugin[] = []): () => string {
  let outDir: string;
  let server: PreviewServer;

  beforeAll(async () => {
    outDir = await mkdtemp(join(tmpdir(), 'wayline-fixture-'));
    const config: InlineConfig = {
      configFile: false,
      root: join('test/browser/fixtures', name),
      logLevel: 'error',
      resolve: { alias },
      build: { outDir, minify: false },
      preview: { host: '127.0.0.1', port: 0 },
    };
    // In development mode, Svelte checks for more kinds of misuse.
    const compiler = svelte({ configFile: false, compilerOptions: { dev: true } });
    await build({ ...config, plugins: [...plugins, compiler] });
    server = await preview(config);
  }, 300_000);

  afterAll(async () => {
    await server?.close();
    await rm(outDir, { recursive: true });
  });

  return () => server.resolvedUrls!.local[0];
}

/** Gives a test file a browser and the app in `fixtures/<name>`. */
export function useFixture(name: string, plugins: Plugin[] = []): TestBrowser {
  const browser = useBrowser();
  const url = serveFixture(name, plugins);
  return { open: (query = '', options?: OpenOptions) => browser.open(url() + query, options) };
}
