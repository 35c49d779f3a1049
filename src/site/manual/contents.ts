import { parse } from 'yaml';
import type { NavLink, NavSection } from './types.js';

const SECTIONS = ['Start', 'Guides', 'Recipes', 'Integrations', 'Tools', 'Reference'];

interface Entry extends Required<NavLink> {
  section: string;
  order: number;
}

/** Arranges the manual's pages, given as Markdown by file name, by their front matter. */
export function arrange(files: Record<string, string>): NavSection[] {
  const entries = Object.entries(files)
    .map(([file, markdown]) => readEntry(file, markdown))
    .sort((a, b) => a.order - b.order || a.title.localeCompare(b.title));

  return SECTIONS.map((title) => ({
    title,
    links: entries
      .filter(({ section }) => section === title)
      .map(({ title, route, description }) => ({ title, route, description })),
  })).filter(({ links }) => links.length > 0);
}

function readEntry(file: string, markdown: string): Entry {
  const { title, description, section, order } =
    parse(/^---\r?\n(.*?)\r?\n---/s.exec(markdown)?.[1] ?? '') ?? {};
  const need = (met: boolean, what: string): void => {
    if (!met) throw new Error(`The front matter of ${file} needs ${what}.`);
  };
  need(typeof title === 'string', 'a title');
  need(typeof description === 'string', 'a description');
  need(SECTIONS.includes(section), `a section, one of ${SECTIONS.join(', ')}`);
  need(typeof order === 'number', 'an order, as a number');

  const slug = file.slice(file.lastIndexOf('/') + 1, -'.md'.length);
  return { title, description, section, order, route: `/docs/${slug}/` };
}
