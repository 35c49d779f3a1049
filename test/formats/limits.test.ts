import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { beyond, within } from './large-files.js';

const script = fileURLToPath(new URL('large-files.ts', import.meta.url));
/** Loose enough for a busy machine. Without the limits, these files would never finish. */
const timeout = 240_000;

/** Reads a group of files in a process of its own, which dies if it needs over 512 MB of heap. */
async function readCapped(group) {
  const args = ['--max-old-space-size=512', '--import', 'tsx', script, group];
  const { stdout } = await promisify(execFile)(process.execPath, args, { timeout });
  const lines = stdout.trim().split('\n');
  return Object.fromEntries(lines.map((line) => JSON.parse(line)));
}

const expected = (group, outcome) =>
  Object.fromEntries(Object.entries(group).map(([name, [value]]) => [name, outcome(value)]));

it('refuses each file that is beyond a limit, and names the limit', { timeout }, async () => {
  const refusal = (words) => ({ code: 'limit-exceeded', message: expect.stringMatching(words) });
  expect(await readCapped('beyond')).toEqual(expected(beyond, refusal));
});

it('reads large files that are within the limits', { timeout }, async () => {
  expect(await readCapped('within')).toEqual(expected(within, (count) => ({ count })));
});
