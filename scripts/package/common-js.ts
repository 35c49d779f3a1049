import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { build } from 'vite';
import manifest from '../../package.json';

const FOLDER = 'dist/cjs';

const isPeer = (id: string): boolean => id.split('/')[0] in manifest.peerDependencies;

/**
 * Writes the build that Jest loads. Node and bundlers never do: the conditions `module-sync` and
 * `module` give their `require` the ES modules, so that an app has one copy of each class.
 * Our dependencies go inside, since some of them have no CommonJS build of their own.
 */
export async function buildCommonJs(): Promise<void> {
  const files = readdirSync('dist', { recursive: true, encoding: 'utf8' });
  const entries = Object.values(manifest.exports)
    .filter((target) => typeof target !== 'string')
    .map(({ default: file }) => [file.slice('./dist/'.length, -'.js'.length), file]);

  await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    build: {
      outDir: FOLDER,
      minify: false,
      license: { fileName: 'LICENSES.md' },
      lib: { entry: Object.fromEntries(entries), formats: ['cjs'] },
      rolldownOptions: {
        external: isPeer,
        output: { entryFileNames: '[name].js', chunkFileNames: 'shared/[name].js' },
      },
    },
  });

  // Under this manifest, TypeScript reads the same declarations as CommonJS.
  writeFileSync(`${FOLDER}/package.json`, '{ "type": "commonjs", "sideEffects": false }\n');
  for (const file of files.filter((name) => name.endsWith('.d.ts'))) {
    cpSync(`dist/${file}`, `${FOLDER}/${file}`);
  }
}
