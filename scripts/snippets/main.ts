// Type-checks the code blocks in the files named, or else in all of the documentation.
import { checkSnippets } from './check.js';
import { filesIn, markdownFiles } from './files.js';

const named = process.argv.slice(2);
const { blocks, faults } = checkSnippets(
  named.length ? named : [...markdownFiles(), ...filesIn('src/lib', '.ts')],
);

for (const fault of faults) console.error(fault);
console.log(`Type-checked ${blocks} code blocks and found ${faults.length} faults.`);
process.exitCode = faults.length ? 1 : 0;
