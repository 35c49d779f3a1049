import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import type { SuiteResult } from '../results.js';
import type { Suite } from '../suite.js';

const SUITES = new URL('../suites/', import.meta.url);
const RESULTS = new URL('../results.json', import.meta.url);

/** Each suite's module by its name: `suites/<name>.ts`, or `suites/<name>/index.ts`. */
function findSuites(): Map<string, URL> {
  const modules = new Map<string, URL>();
  for (const entry of readdirSync(SUITES, { withFileTypes: true })) {
    const { name } = entry;
    if (entry.isDirectory()) modules.set(name, new URL(`${name}/index.ts`, SUITES));
    else if (name.endsWith('.ts')) modules.set(name.replace(/\.ts$/, ''), new URL(name, SUITES));
  }
  return modules;
}

/** The suites with these names, or all if none is named, in their order. */
export async function loadSuites(names: string[]): Promise<(Suite & { name: string })[]> {
  const modules = findSuites();
  const known = [...modules.keys()];
  const suites = [];
  for (const name of new Set(names.length > 0 ? names : known)) {
    const module = modules.get(name);
    if (!module) throw new Error(`There is no suite "${name}". There are: ${known.join(', ')}.`);
    const suite: Suite = (await import(module.href)).default;
    suites.push({ ...suite, name });
  }
  return suites.sort((a, b) => a.order - b.order);
}

/** Replaces one suite's saved results, and drops those of any suite that is gone. */
export async function save(result: SuiteResult): Promise<void> {
  const modules = findSuites();
  const saved: SuiteResult[] = JSON.parse(readFileSync(RESULTS, 'utf8'));
  const others = saved.filter(({ name }) => name !== result.name && modules.has(name));
  const results = [...others, result].sort((a, b) => a.order - b.order);
  const style = await resolveConfig(RESULTS);
  writeFileSync(RESULTS, await format(JSON.stringify(results), { ...style, parser: 'json' }));
}
