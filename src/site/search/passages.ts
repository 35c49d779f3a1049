import { HTMLElement, parse } from 'node-html-parser';
import type { Node } from 'node-html-parser';
import type { Passage } from './types.js';

const UNSEARCHED = 'nav, svg, pre, button, h1, .eyebrow, [data-example], [data-unsearched]';
const INLINE = /^(A|B|CODE|EM|I|KBD|SPAN|STRONG|SUB|SUP)$/;

const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** Cuts a rendered page's main text at each heading that can be linked to. */
export function readPassages(route: string, document: HTMLElement): Passage[] {
  const main = parse(document.querySelector('main')?.innerHTML ?? '');
  const page = tidy(main.querySelector('h1')?.text ?? route);
  for (const element of main.querySelectorAll(UNSEARCHED)) element.remove();

  const passages: Passage[] = [{ id: route, page, heading: '', text: '' }];
  const append = (text: string): string => (passages[passages.length - 1].text += text);
  const read = (node: Node): void => {
    if (!(node instanceof HTMLElement)) {
      append(node.text);
    } else if (/^H[2-4]$/.test(node.tagName) && node.id) {
      passages.push({ id: `${route}#${node.id}`, page, heading: tidy(node.text), text: '' });
    } else {
      node.childNodes.forEach(read);
      if (!INLINE.test(node.tagName)) append(' ');
    }
  };
  read(main);
  return passages
    .map((passage) => ({ ...passage, text: tidy(passage.text) }))
    .filter(({ text }) => text);
}
