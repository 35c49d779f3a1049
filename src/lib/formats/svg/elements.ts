import type { Element } from '../text/xml.js';

const SVG = 'http://www.w3.org/2000/svg';
const LABELS = ['inkscape:label', 'data-name', 'serif:id', 'vectornator:layerName', 'aria-label'];

/** Thrown for an element that is sound, but is not drawn or cannot be read. */
export class LeftOut {
  readonly reason: string;
  /** Whether a browser would still count it in the bounding box of its group. */
  readonly takesRoom: boolean;

  constructor(reason: string, takesRoom = true) {
    this.reason = reason;
    this.takesRoom = takesRoom;
  }
}

/** The element's name if it is part of SVG. Markup cut from a web page has no namespace. */
export function tagOf({ name, namespace }: Element): string | undefined {
  return namespace === SVG || namespace === '' ? name : undefined;
}

export function labelOf({ attributes, children }: Element): string | undefined {
  const label = LABELS.map((name) => attributes[name]).find(Boolean);
  return label ?? (children.find((child) => tagOf(child) === 'title')?.text.trim() || undefined);
}

/** What a `use` points at. XLink may have any prefix, and the plain attribute wins. */
export function hrefOf({ attributes }: Element): string {
  const name = Object.keys(attributes).find((key) => key.endsWith(':href'));
  return (attributes.href ?? attributes[name ?? ''] ?? '').trim();
}

/** The element as a person would look for it in the file. */
export function show({ name, attributes: { id } }: Element): string {
  return `<${name.slice(0, 40)}${id ? ` id="${id.slice(0, 40)}"` : ''}>`;
}

/** How an error about the element starts. */
export function placeOf(element: Element): string {
  return `Line ${element.line}, ${show(element)}`;
}
