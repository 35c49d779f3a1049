import { resolve } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build } from 'vite';
import type { Alias, Plugin, Rolldown } from 'vite';
import { readExamples } from './examples.js';

/** Provides the modules that src/site/playground/virtual.d.ts describes. */
export function playground(): Plugin {
  return {
    name: 'wayline-playground',
    // The compiler, the editor and the frame are large, and no other page loads them.
    config: () => ({ build: { chunkSizeWarningLimit: 2000 } }),
    resolveId: { filter: { id: /^virtual:playground\// }, handler: (id) => `\0${id}` },
    load: {
      filter: { id: /virtual:playground\// },
      async handler(id) {
        const watch = (file: string): void => this.addWatchFile(resolve(file));
        const { consumer, resolve: resolving } = this.environment.config;
        if (id.endsWith('/examples')) return exporting(readExamples(watch).offered);
        if (id.endsWith('/unavailable')) return exporting(readExamples(watch).unavailable);
        return exporting(consumer === 'server' ? '' : await bundleFrame(resolving.alias, watch));
      },
    },
  };
}

const exporting = (value: unknown): string => `export default ${JSON.stringify(value)};`;

/**
 * One script with its styles, fonts and art inside. To a sandboxed frame even this site is another
 * origin, and a static host sends no CORS headers, so the frame is handed all it needs.
 */
async function bundleFrame(alias: Alias[], watch: (file: string) => void): Promise<string> {
  const [{ output }] = (await build({
    configFile: false,
    logLevel: 'error',
    publicDir: false,
    // Lets the figure kit leave out what is too large to hand to the frame, such as three.js.
    define: { 'import.meta.env.PLAYGROUND': 'true' },
    plugins: [svelte({ configFile: false, emitCss: false, compilerOptions: { dev: false } })],
    // Svelte's errors are only links in production, and here they are read.
    resolve: { alias, conditions: ['module', 'browser', 'development'] },
    build: {
      write: false,
      reportCompressedSize: false,
      lib: { entry: 'src/site/playground/frame/main.ts', formats: ['iife'], name: 'frame' },
    },
  })) as Rolldown.RolldownOutput[];

  const [{ code, moduleIds }] = output;
  for (const id of moduleIds) if (!/node_modules|[\0?]/.test(id)) watch(id);
  return code;
}
