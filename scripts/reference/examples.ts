import { existsSync, readFileSync } from 'node:fs';

/** Examples from elsewhere on the site that serve the reference as they are. */
const BORROWED: Record<string, string> = {
  headTrail: 'home/snake',
  splinePath: 'home/spline',
  steeringTarget: 'home/plane',
  walkBoard: 'home/fork',
};

/** The name of the live example of a source or an operator. Throws if none calls it. */
export function findExample(name: string): string {
  const dashed = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  const example = BORROWED[name] ?? `reference/${dashed}`;
  const file = `content/examples/${example}.svelte`;
  if (existsSync(file) && readFileSync(file, 'utf8').includes(`${name}(`)) return example;
  throw new Error(`${name} needs a live example that calls it, in ${file}.`);
}
