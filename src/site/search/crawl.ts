import { parse } from 'node-html-parser';
import { readPassages } from './passages.js';
import type { Passage } from './types.js';

const AREAS = ['docs/', 'reference/'];

/** Reads every page of the manual and the reference, by following links from their first pages. */
export async function crawl(root: URL, get: typeof fetch): Promise<Passage[]> {
  const starts = AREAS.map((area) => new URL(area, root).pathname);
  const pages = new Set(starts);
  const passages: Passage[] = [];

  for (const path of pages) {
    const response = await get(path);
    if (!response.ok) continue;
    const document = parse(await response.text());
    passages.push(...readPassages(path.slice(root.pathname.length - 1), document));

    for (const link of document.querySelectorAll('a[href]')) {
      const { origin, pathname } = new URL(link.attributes.href, new URL(path, root));
      const inArea = starts.some((start) => pathname.startsWith(start));
      if (origin === root.origin && inArea && pathname.endsWith('/')) pages.add(pathname);
    }
  }
  return passages;
}
