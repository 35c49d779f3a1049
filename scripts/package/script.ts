import { resolve } from 'node:path';
import { build } from 'vite';
import manifest from '../../package.json';

const LICENCES = 'wayline.min.js.LICENSES.md';
const BANNER = `/*! Wayline ${manifest.version} (MIT), with RxJS (Apache-2.0) and tslib (0BSD). See ${LICENCES}. */`;

/**
 * Writes the one file that a page with no build step needs. It is a classic script, because a page
 * opened from disk may not import a module.
 */
export async function buildScript(): Promise<void> {
  await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    resolve: {
      alias: { 'wayline/dom': resolve('dist/dom/index.js'), wayline: resolve('dist/index.js') },
    },
    build: {
      emptyOutDir: false,
      license: { fileName: LICENCES },
      lib: {
        entry: 'scripts/package/global.ts',
        name: 'wayline',
        formats: ['iife'],
        fileName: () => 'wayline.min.js',
      },
      rolldownOptions: { output: { postBanner: BANNER } },
    },
  });
}
