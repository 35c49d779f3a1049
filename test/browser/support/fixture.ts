import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build } from 'vite';
import { beforeAll } from 'vitest';
import { site } from '../../../scripts/site/plugin.js';
import config from '../../../svelte.config.js';
import { useBrowser } from './browser.js';
import type { OpenOptions, WatchedPage } from './browser.js';
import { serve, staticHost } from './server.js';

/** Builds test/browser/fixtures/frame, which puts test examples in the site's own frame. */
export function useFrameFixture(): (query: string, options?: OpenOptions) => Promise<WatchedPage> {
  const browser = useBrowser();
  let url: string;

  beforeAll(async () => {
    const outDir = mkdtempSync(join(tmpdir(), 'wayline-frame-'));
    const alias = Object.entries(config.kit.alias).map(([find, path]) => ({
      find,
      replacement: resolve(path),
    }));
    await build({
      root: 'test/browser/fixtures/frame',
      configFile: false,
      logLevel: 'error',
      plugins: [site(), svelte({ configFile: false })],
      resolve: { alias },
      build: { outDir },
    });
    const server = await serve(staticHost(outDir));
    url = server.url;
    return () => {
      server.close();
      rmSync(outDir, { recursive: true });
    };
  });

  return (query, options) => browser.open(`${url}/?${query}`, options);
}
