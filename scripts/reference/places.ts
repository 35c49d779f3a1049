import { isOptions, typesIn } from './model.js';
import type { Api, Export } from './model.js';

/** For each export, the one whose page it is on: usually itself. */
export type Hosts = Map<string, Export>;

/**
 * Options, their choices, and types named like a function go on their function's page. The last
 * must, as `/walk/` and `/Walk/` are one folder on macOS and Windows.
 */
export function findHosts(api: Api): Hosts {
  const functions = [...api.values()].filter(({ kind }) => kind === 'function');
  const named = (name: string): Export | undefined =>
    functions.find((one) => one.name.toLowerCase() === name.toLowerCase());

  function hostOf(type: Export): Export | undefined {
    if (!isOptions(type) && !type.choices) return named(type.name);
    const users = [...api.values()].filter(
      (user) => user !== type && typesIn(api, user.code).includes(type),
    );
    const user = users.find(({ kind }) => kind === 'function') ?? users.find(isOptions);
    return (
      named(type.name.replace(/Options$/, '')) ??
      (user && (hostOf(user) ?? user)) ??
      (type.choices ? undefined : users[0])
    );
  }

  const hosts: Hosts = new Map([...api].map(([name, one]) => [name, hostOf(one) ?? one]));
  const folders = new Map<string, string>();
  for (const { name } of new Set(hosts.values())) {
    const other = folders.get(name.toLowerCase());
    if (other) throw new Error(`The pages of ${other} and ${name} would differ only by case.`);
    folders.set(name.toLowerCase(), name);
  }
  return hosts;
}

/** The address of an export, from any page of the reference. */
export function linkTo(hosts: Hosts, name: string): string {
  const host = hosts.get(name)!.name;
  return `../${host}/${host === name ? '' : `#${name}`}`;
}
