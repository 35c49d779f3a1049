import { resolve } from 'node:path';
import { runnerImport } from 'vite';
import type { Plugin } from 'vite';

/** Provides `virtual:error-messages`, by running the calls that the page of errors shows. */
export function errorMessages(): Plugin {
  return {
    name: 'wayline-error-messages',
    resolveId: { filter: { id: /^virtual:error-messages$/ }, handler: (id) => `\0${id}` },
    load: {
      filter: { id: /virtual:error-messages$/ },
      async handler() {
        const { alias } = this.environment.config.resolve;
        const { module, dependencies } = await runnerImport<{ default: Record<string, string> }>(
          resolve('scripts/reference/causes.ts'),
          { resolve: { alias } },
        );
        for (const file of dependencies) this.addWatchFile(file);
        return `export default ${JSON.stringify(module.default)};`;
      },
    },
  };
}
