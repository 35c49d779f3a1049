// Type-checks the code blocks in the files named, or else in all of the documentation.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { checkSnippets } from './check.js';

const filesIn = (folder: string, ending: string): string[] =>
  readdirSync(folder, { recursive: folder !== '.', encoding: 'utf8' })
    .filter((file) => file.endsWith(ending))
    .map((file) => join(folder, file));

const named = process.argv.slice(2);
const { blocks, faults } = checkSnippets(
  named.length
    ? named
    : [...filesIn('.', '.md'), ...filesIn('content', '.md'), ...filesIn('src/lib', '.ts')],
);

for (const fault of faults) console.error(fault);
console.log(`Type-checked ${blocks} code blocks and found ${faults.length} faults.`);
process.exitCode = faults.length ? 1 : 0;
