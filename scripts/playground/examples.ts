import { readdirSync } from 'node:fs';
import { isOffered } from '../../src/site/playground/protocol.js';
import { readSource } from '../site/source.js';

const EXAMPLES = 'content/examples';

const STATIC_IMPORT = /^\s*import\s+(?!type\s)(?:[^'";]*\sfrom\s+)?['"]([^'"]+)['"]/gm;
const DYNAMIC_IMPORT = /\bimport\(/;

export interface Examples {
  /** The source of each that the playground can run, by name. */
  offered: Record<string, string>;
  /** The names of the rest. */
  unavailable: string[];
}

/** Reads the site's examples, and tells `onread` of each file. */
export function readExamples(onread?: (file: string) => void): Examples {
  const examples: Examples = { offered: {}, unavailable: [] };
  const files = readdirSync(EXAMPLES, { recursive: true, encoding: 'utf8' });
  for (const file of files.filter((each) => each.endsWith('.svelte'))) {
    const name = file.slice(0, -'.svelte'.length).replaceAll('\\', '/');
    const path = `${EXAMPLES}/${name}.svelte`;
    onread?.(path);
    const source = readSource(path);
    if (canRun(source)) examples.offered[name] = source;
    else examples.unavailable.push(name);
  }
  return examples;
}

/** Whether the playground has all that some code imports. The sandbox can load nothing later. */
export function canRun(source: string): boolean {
  const modules = [...source.matchAll(STATIC_IMPORT)].map(([, module]) => module);
  return modules.every(isOffered) && !DYNAMIC_IMPORT.test(source);
}
