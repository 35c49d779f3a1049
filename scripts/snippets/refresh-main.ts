// Copies each `file=` block afresh, in the Markdown files named or else in all of them.
import { readFileSync, writeFileSync } from 'node:fs';
import { markdownFiles } from './files.js';
import { refreshCopies } from './refresh.js';

const named = process.argv.slice(2);
for (const file of named.length ? named : markdownFiles()) {
  try {
    const before = readFileSync(file, 'utf8');
    const after = refreshCopies(before);
    if (after === before) continue;
    writeFileSync(file, after);
    console.log(`Refreshed ${file}.`);
  } catch (error) {
    console.error(`${file}: ${(error as Error).message}`);
    process.exitCode = 1;
  }
}
