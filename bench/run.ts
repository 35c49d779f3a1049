// npm run bench -- [suite…] [--against <commit>] [--rounds <count>] [--save]
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launchChromium } from '../test/browser/support/chromium.js';
import { checkOut, nameOf } from './lab/checkout.js';
import { loadSuites, save } from './lab/files.js';
import { openLab } from './lab/lab.js';
import { printFigures, printTargets } from './lab/print.js';
import { race } from './lab/race.js';
import type { SuiteResult } from './results.js';

/** The number of trials that the Performance page says are behind each figure. */
const ROUNDS = 15;

const { values: options, positionals: names } = parseArgs({
  allowPositionals: true,
  options: { against: { type: 'string' }, rounds: { type: 'string' }, save: { type: 'boolean' } },
});
const rounds = Number(options.rounds ?? ROUNDS);
if (!Number.isInteger(rounds) || rounds < 1) throw new Error('--rounds must be 1 or more.');
if (options.save && rounds !== ROUNDS) throw new Error(`Saved figures need ${ROUNDS} rounds.`);

const suites = await loadSuites(names);
const against = options.against && nameOf(options.against);
const scratch = mkdtempSync(join(tmpdir(), 'wayline-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));
const otherRoot = join(scratch, 'other');
if (against) checkOut(against, otherRoot);

const browser = await launchChromium();
const lab = openLab(process.cwd(), scratch, browser);
const other = against ? openLab(otherRoot, scratch, browser) : undefined;
const hardware = `${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${process.platform}`;
const machine = `${hardware}; Node ${process.versions.node}, Chromium ${browser.version()}`;
console.log(machine);

for (const suite of suites) {
  const { name, title, order, note, rivals, columns } = suite;
  console.log(`\n${title}`);
  console.time(name);
  try {
    const rows = await race(suite, rounds, lab, other);
    const result: SuiteResult = {
      name,
      title,
      order,
      note,
      machine,
      against,
      rivals,
      columns,
      rows,
    };
    printFigures(result);
    if (options.save) await save(result);
    printTargets(suite, result);
  } catch (error) {
    // The other suites are still worth their minutes.
    console.error(error);
    process.exitCode = 1;
  }
  console.timeEnd(name);
}
await browser.close();
// A suite may have left a server listening.
process.exit();
