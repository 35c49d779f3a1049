// Builds one version's editor by itself, which takes seconds where the whole site takes minutes.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build } from 'vite';
import { serve, staticHost } from '../../../test/browser/support/server.js';

const FILES = {
  'index.html': '<!doctype html><body><script type="module" src="main.js"></script>',
  'main.js': `import { mount } from 'svelte';
    import '$site/styles/tokens.css';
    import '$site/styles/base.css';
    import Workspace from '$site/editor/Workspace.svelte';
    mount(Workspace, { target: document.body });`,
  'kit.js': 'export const beforeNavigate = () => {}; export const resolve = (path) => path;',
};

const sites = new Map<string, Promise<string>>();

/** The address of the editor of the version in `root`. */
export function editorOf(root: string): Promise<string> {
  const site = sites.get(root) ?? buildAndServe(root);
  sites.set(root, site);
  return site;
}

async function buildAndServe(root: string): Promise<string> {
  // Inside the project, so that `svelte` resolves.
  const folder = resolve(mkdtempSync('.svelte-kit/editor-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);

  await build({
    root: folder,
    configFile: false,
    logLevel: 'error',
    plugins: [svelte({ configFile: false })],
    resolve: {
      alias: [
        { find: /^wayline(\/\w+)?$/, replacement: `${resolve(root, 'dist')}$1/index.js` },
        { find: '$site', replacement: resolve(root, 'src/site') },
        { find: /^\$app\/.*/, replacement: join(folder, 'kit.js') },
      ],
    },
  });
  const { url } = await serve(staticHost(join(folder, 'dist')));
  return `${url}/`;
}
