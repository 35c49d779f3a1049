import examples from 'virtual:playground/examples';
import unavailable from 'virtual:playground/unavailable';
import { takeVoucher } from './handover.js';
import { readLink } from './link.js';

/** The code that an edit begins as. */
export interface Origin {
  /** The query or fragment that opens it. */
  address: string;
  source: string;
  /** Whether it came in someone's link, and not from this site. */
  shared: boolean;
}

export const exampleNames: string[] = Object.keys(examples).sort();

export const exampleAddress = (name: string): string => `?example=${name}`;

export function exampleOrigin(name = 'lap'): Origin {
  if (unavailable.includes(name)) {
    throw new Error(`The example “${name}” needs a library or data that the playground lacks.`);
  }
  if (!Object.hasOwn(examples, name)) throw new Error(`There is no example named “${name}”.`);
  return { address: exampleAddress(name), source: examples[name], shared: false };
}

/** The code that an address asks for. An error's message is for the reader. */
export async function findOrigin(search: string, hash: string): Promise<Origin> {
  if (hash) return { address: hash, source: await readLink(hash), shared: !takeVoucher(hash) };
  return exampleOrigin(new URLSearchParams(search).get('example') ?? undefined);
}
