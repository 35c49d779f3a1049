import { parse } from 'node-html-parser';

export interface CrawledPage {
  route: string;
  ids: Set<string>;
  /** Every address that the page links to or loads. */
  links: URL[];
  examples: string[];
}

/** Reads every page that can be reached from the site's root, as it was prerendered. */
export async function crawlSite(siteUrl: string): Promise<CrawledPage[]> {
  const routes = new Set(['/']);
  const pages: CrawledPage[] = [];

  for (const route of routes) {
    const response = await fetch(siteUrl + route);
    if (!response.ok) continue;
    const document = parse(await response.text());
    const values = (name: string) =>
      document.querySelectorAll(`[${name}]`).map((element) => element.getAttribute(name)!);
    const links = [...values('href'), ...values('src')].map((link) => new URL(link, response.url));
    pages.push({ route, links, ids: new Set(values('id')), examples: values('data-example') });

    for (const { origin, pathname } of links) {
      const address = origin + pathname;
      if (address.startsWith(siteUrl) && address.endsWith('/'))
        routes.add(address.slice(siteUrl.length));
    }
  }
  return pages;
}

/** The links that lead to no file or anchor of the site, or that stray outside its base path. */
export async function brokenLinks(siteUrl: string, pages: CrawledPage[]): Promise<string[]> {
  const ids = new Map(pages.map((page) => [siteUrl + page.route, page.ids]));
  const found = new Map([...ids.keys()].map((address) => [address, true]));
  const broken = new Set<string>();

  for (const { route, links } of pages) {
    for (const { origin, pathname, hash } of links) {
      if (origin !== new URL(siteUrl).origin) continue;
      const address = origin + pathname;
      if (!found.has(address)) found.set(address, (await fetch(address, { method: 'HEAD' })).ok);
      const anchored = !hash || ids.get(address)?.has(decodeURIComponent(hash.slice(1)));
      if (!found.get(address) || !anchored) broken.add(`${route} -> ${pathname}${hash}`);
    }
  }
  return [...broken];
}
