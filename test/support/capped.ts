import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

/** A guard against hanging, loose enough for a busy machine. It is no measure of speed. */
export const timeout = 240_000;

/**
 * Runs a group of a script's cases in a process of its own, which dies if it needs over 512 MB of
 * heap. The script passes its groups to `serveCases`.
 */
export async function runCapped(scriptUrl, group) {
  const args = ['--max-old-space-size=512', '--import', 'tsx', fileURLToPath(scriptUrl), group];
  const { stdout } = await promisify(execFile)(process.execPath, args, { timeout });
  return Object.fromEntries(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  );
}

/** In the capped process, runs each `[expected, action]` of the group asked for, and prints what came of it. */
export function serveCases(scriptUrl, groups) {
  if (process.argv[1] !== fileURLToPath(scriptUrl)) return;
  for (const [name, [, action]] of Object.entries(groups[process.argv[2]])) {
    try {
      console.log(JSON.stringify([name, { count: action() }]));
    } catch ({ code, message }) {
      console.log(JSON.stringify([name, { code, message }]));
    }
  }
  // Typed arrays lie outside the heap, and so outside its cap.
  if (process.resourceUsage().maxRSS > 1.5e6) throw new Error('The cases needed over 1.5 GB.');
}

export const outcomes = (group, outcome) =>
  Object.fromEntries(Object.entries(group).map(([name, [value]]) => [name, outcome(value)]));
