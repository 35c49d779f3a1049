import { expect, it } from 'vitest';
import released from './exports-0.1.0.json';

it.each(Object.entries(released))(
  '%s still exports every function of 0.1.0',
  async (entry, names) => {
    const exported = await import(entry);
    expect(names.filter((name) => typeof exported[name] !== 'function')).toEqual([]);
  },
);
