import { readFileSync } from 'node:fs';

/** The text of a file that 0.1.0 wrote. */
export const released = (name: string): string =>
  readFileSync(`test/release/0.1.0/${name}`, 'utf8');
