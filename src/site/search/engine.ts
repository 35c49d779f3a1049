import MiniSearch from 'minisearch';
import type { AsPlainObject, Options } from 'minisearch';
import type { Passage } from './types.js';

export interface Hit extends Omit<Passage, 'text'> {
  /** Some text around the first match. The odd-numbered parts are the matches. */
  excerpt: string[];
}

export type Search = (query: string) => Hit[];

const HITS = 12;
const EXCERPT = 150;

const OPTIONS: Options<Passage> = {
  fields: ['name', 'page', 'text'],
  storeFields: ['page', 'heading', 'text'],
  extractField: (passage, field) =>
    field === 'name' ? passage.heading || passage.page : passage[field as keyof Passage],
  tokenize: (text) => text.split(/[^\p{L}\p{N}]+/u),
  // `arcLength` is found by its parts too.
  processTerm: (term) =>
    [...new Set([term, ...term.split(/(?<=[a-z])(?=[A-Z\d])/)])].map((part) => part.toLowerCase()),
  searchOptions: {
    processTerm: (term) => term.toLowerCase(),
    prefix: true,
    fuzzy: (term) => term.length > 4 && 0.2,
    combineWith: 'AND',
    boost: { name: 4 },
    boostDocument: (id) => (id.includes('#') ? 1 : 2),
  },
};

export function buildIndex(passages: Passage[]): AsPlainObject {
  const index = new MiniSearch(OPTIONS);
  index.addAll(passages);
  return index.toJSON();
}

export function openIndex(saved: AsPlainObject): Search {
  const index = MiniSearch.loadJS(saved, OPTIONS);
  return (query) =>
    index
      .search(query)
      .slice(0, HITS)
      .map(({ id, page, heading, text, terms }) => ({
        id,
        page,
        heading,
        excerpt: excerpt(text, terms),
      }));
}

function excerpt(text: string, terms: string[]): string[] {
  // Terms hold only letters and digits, so they need no escaping.
  const match = new RegExp(`(${terms.toSorted((a, b) => b.length - a.length).join('|')})`, 'i');
  const start = text.lastIndexOf(' ', text.search(match) - EXCERPT / 4) + 1;
  const end = text.indexOf(' ', start + EXCERPT) + 1 || text.length;
  return `${start ? '…' : ''}${text.slice(start, end).trimEnd()}${end < text.length ? '…' : ''}`.split(
    match,
  );
}
