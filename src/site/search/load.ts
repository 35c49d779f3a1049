import { href } from '../links.js';
import type { Search } from './engine.js';

let search: Search | undefined;

/** Fetches the index and its engine, the first time that they are wanted. */
export async function loadSearch(): Promise<Search> {
  if (search) return search;
  const [{ openIndex }, response] = await Promise.all([
    import('./engine.js'),
    fetch(href('/search.json')),
  ]);
  search = openIndex(await response.json());
  return search;
}
