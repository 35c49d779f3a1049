// Runs the tests that read other projects' files, from the folder given on the command line.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

const [folder, ...filters] = process.argv.slice(2);
if (!folder || !existsSync(folder)) {
  console.error(`Usage: npm run test:samples -- <folder>. Found no folder at "${folder ?? ''}".`);
  process.exit(2);
}

const vitest = resolve('node_modules/vitest/vitest.mjs');
const { status } = spawnSync(
  process.execPath,
  [vitest, 'run', '--project', 'samples', ...filters],
  {
    stdio: 'inherit',
    env: { ...process.env, WAYLINE_SAMPLES: resolve(folder) },
  },
);
process.exit(status ?? 1);
