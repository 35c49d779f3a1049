import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { docComments, findSnippets } from './find.js';

interface Diagnostic {
  type: string;
  filename: string;
  start: { line: number };
  message: string;
}

const TSCONFIG = {
  extends: resolve('tsconfig.json'),
  compilerOptions: { jsx: 'react-jsx', experimentalDecorators: true },
  include: ['**/*', resolve('.svelte-kit/ambient.d.ts')],
  exclude: [],
};

/** Type-checks the code blocks of Markdown files and doc comments. Each fault names its line. */
export function checkSnippets(files: string[]): { blocks: number; faults: string[] } {
  // Inside the project, so that packages resolve; the alias to `wayline` comes with the tsconfig.
  const folder = mkdtempSync('.svelte-kit/snippets-');
  const origins = new Map<string, { file: string; line: number }>();
  const faults: string[] = [];
  try {
    for (const [i, file] of files.entries()) {
      const text = readFileSync(file, 'utf8');
      try {
        for (const { name, code, line } of findSnippets(
          file.endsWith('.md') ? text : docComments(text),
        )) {
          const copy = join(`${i}`, name);
          mkdirSync(dirname(join(folder, copy)), { recursive: true });
          writeFileSync(join(folder, copy), code);
          origins.set(copy, { file, line });
        }
      } catch (error) {
        faults.push(`${file}: ${(error as Error).message}`);
      }
    }
    for (const { filename, start, message } of origins.size ? typeErrors(folder) : []) {
      const { file, line } = origins.get(filename) ?? { file: join(folder, filename), line: 0 };
      faults.push(`${file}:${line + start.line + 1}: ${message}`);
    }
    return { blocks: origins.size, faults };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function typeErrors(folder: string): Diagnostic[] {
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(TSCONFIG));
  writeFileSync(join(folder, 'svelte.config.js'), 'export default {};');
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [
      resolve('node_modules/svelte-check/bin/svelte-check'),
      '--tsconfig',
      './tsconfig.json',
      '--output',
      'machine-verbose',
    ],
    { cwd: folder, encoding: 'utf8', maxBuffer: Infinity },
  );
  if (!/^\d+ COMPLETED/m.test(stdout)) throw new Error(`svelte-check failed.\n${stdout}${stderr}`);
  return [...stdout.matchAll(/^\d+ (\{.*\})$/gm)]
    .map(([, json]): Diagnostic => JSON.parse(json))
    .filter(({ type }) => type === 'ERROR');
}
