import { MAX_EXPANSION, tally } from '../limits.js';
import type { Element } from '../text/xml.js';
import { isUnread } from './conditions.js';
import type { Properties } from './properties.js';

/** Holds the copies that `use` makes to the limit. The first of each is paid for by the file's size. */
export function copyCounter(): (use: Element, element: Element, properties: Properties) => void {
  const count = tally('characters copied by <use>', MAX_EXPANSION);
  const copied = new Set<Element>();
  return (use, element, properties) => {
    if (copied.has(element)) count(use.line, sizeOf(element, properties));
    copied.add(element);
  };
}

/** About as many characters as are read for a copy of the element, and so as much work. */
function sizeOf({ name, attributes, children, text }: Element, { declared }: Properties): number {
  const isRead = !isUnread(name);
  let size = name.length + '</>'.length + (isRead ? text.length + children.length : 0);
  for (const key in attributes) {
    const isEmbedded = !isRead && key.endsWith('href');
    size += key.length + ' =""'.length + (isEmbedded ? 0 : (attributes[key]?.length ?? 0));
  }
  for (const [key, value] of declared) size += key.length + value.length;
  return size;
}
