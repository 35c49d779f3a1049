import { existsSync, readdirSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import type { Plugin } from 'vite';
import { instrument } from '../../src/site/example/instrument.js';
import { codeBlock } from './highlight.js';
import { compilePage } from './markdown.js';
import { readSource } from './source.js';

const EXAMPLES = 'content/examples';
const VIRTUAL = /^virtual:(examples$|example\/|code\/)/;

/**
 * Compiles the manual, lets each example's frame watch its streams, and provides the modules that
 * src/site/virtual.d.ts describes.
 */
export function site(): Plugin {
  return {
    name: 'wayline-site',
    enforce: 'pre',

    // The ending keeps other plugins from taking the module for the file it is named after.
    resolveId: { filter: { id: VIRTUAL }, handler: (id) => `\0${id}.js` },

    load: {
      filter: { id: /virtual:(example|code)/ },
      async handler(id) {
        const [, kind, name] = /virtual:(\w+)\/?(.*)\.js$/.exec(id) ?? [];
        if (kind === 'examples') return exampleIndex();
        if (kind === 'example') return exampleModule(name);
        const [file, region] = name.split('@');
        this.addWatchFile(resolve(file));
        const lang = region && file.endsWith('.svelte') ? 'ts' : extname(file).slice(1);
        return `export default ${JSON.stringify(await codeBlock(readSource(file, region), lang))};`;
      },
    },

    transform: {
      filter: { id: [/\/content\/[^?]*\.md$/, /\/examples\/[^?]*\.svelte$/] },
      async handler(source, id) {
        const code = id.endsWith('.md') ? await compilePage(source, id) : instrument(source);
        return { code, map: null };
      },
    },
  };
}

function exampleModule(name: string): string {
  const file = `${EXAMPLES}/${name}.svelte`;
  if (!existsSync(file)) throw new Error(`There is no example "${name}": ${file} is missing.`);
  return `
    import component from '/${file}';
    import html from 'virtual:code/${file}';
    export default { name: '${name}', component, html };`;
}

function exampleIndex(): string {
  const entries = readdirSync(EXAMPLES, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.svelte'))
    .map((file) => file.replace(/\.svelte$/, '').replaceAll('\\', '/'))
    .map((name) => `'${name}': async () => (await import('virtual:example/${name}')).default`);
  return `export default { ${entries.join(', ')} };`;
}
