import type { Element } from '../text/xml.js';
import { tagOf } from './elements.js';
import { isShape } from './shapes.js';

const CONTAINERS = ['svg', 'g', 'a', 'switch', 'use'];
const UNREAD = ['text', 'image', 'foreignObject'];
const EXTENSIONS = ['http://www.w3.org/1999/xhtml', 'http://www.w3.org/1998/Math/MathML'];

/** Whether it is drawn, but has no outline that could be a path. */
export function isUnread(tag: string | undefined): boolean {
  return UNREAD.includes(tag ?? '');
}

/** Whether it is drawn where it stands, unlike the content of `defs` or of a marker. */
export function isGraphic(element: Element): boolean {
  const tag = tagOf(element);
  return isShape(tag) || isUnread(tag) || CONTAINERS.includes(tag ?? '');
}

/** Why an element's conditions keep it from being drawn, if they do. */
export function unmetCondition({ attributes }: Element): string | undefined {
  const { systemLanguage, requiredExtensions } = attributes;
  if (systemLanguage !== undefined) return 'It is drawn only for readers of some languages.';
  const needs = requiredExtensions?.trim().split(/\s+/) ?? [];
  if (needs.every((name) => EXTENSIONS.includes(name))) return undefined;
  return 'It needs an extension that browsers lack.';
}
