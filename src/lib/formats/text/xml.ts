import {
  parseXml as parse,
  XmlDocumentType,
  XmlElement,
  XmlError,
  XmlText,
  type XmlDocument,
} from '@rgrove/parse-xml';
import { fault } from '../faults.js';
import { checkDepth, MAX_NODES, tally } from '../limits.js';
import { lineCounter } from './decode.js';
import { expandEntities, VERBATIM } from './entities.js';

const DOCTYPE = String.raw`<!DOCTYPE(?:"[^"]*"|'[^']*'|[^"'[>]+){0,5}(?:\[[^]*?(?:\][ \t\n]*>|$))?`;
const ATTRIBUTE = String.raw`=\s*(?:"[^"<]*"|'[^'<]*')`;

/** An XML element, with its namespace resolved. */
export interface Element {
  /** Without its prefix. */
  name: string;
  /** Empty if there is none, and undefined if its prefix was never declared. */
  namespace: string | undefined;
  /** By their names as written, prefixes included. */
  attributes: Record<string, string | undefined>;
  parent: Element | undefined;
  /** Its place among its parent's children. */
  index: number;
  children: Element[];
  /** The text directly inside it. */
  text: string;
  line: number;
}

/** The root element of an XML file. */
export function parseXml(file: string): Element {
  // Nothing may come before the declaration, but pasted text often has a blank line there.
  let text = file.replace(/^(\s+)(<\?xml\s[^>]*>)/, '$2$1');
  let hasEntities = false;
  // A first pass finds the DOCTYPE, and whether it is needed. Most files have no second.
  let document = parseChecked(text, () => {
    hasEntities = true;
    return ' ';
  });
  if (hasEntities) {
    const doctype = document.children.find((node) => node instanceof XmlDocumentType);
    text = expandEntities(text, doctype?.end ?? 0, doctype?.internalSubset ?? '');
    document = parseChecked(text);
  }
  return toElement(document.root as XmlElement, undefined, 0, lineCounter(text));
}

/** An element and everything inside it, in document order. */
export function elementsOf(element: Element, found: Element[] = []): Element[] {
  found.push(element);
  for (const child of element.children) elementsOf(child, found);
  return found;
}

function parseChecked(text: string, resolveUndefinedEntity?: () => string): XmlDocument {
  checkExtent(text);
  try {
    const options = { includeOffsets: true, preserveDocumentType: true, resolveUndefinedEntity };
    return parse(text, options);
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    if (/^\s*<!doctype html/i.test(text)) {
      fault(1, 'The file is an HTML page, as a server may send for an address that it lacks.');
    }
    const problem = error.message.slice(0, error.message.indexOf(' (line ')).slice(0, 120);
    return fault(error.line, `The XML is broken at column ${error.column}. ${problem}.`);
  }
}

/** The parser recurses and builds the whole tree, so depth and size are checked before it runs. */
function checkExtent(text: string): void {
  const token = new RegExp(`${VERBATIM}|${DOCTYPE}|</?|/?>|${ATTRIBUTE}`, 'g');
  const count = tally('elements and attributes', MAX_NODES);
  const lineAt = lineCounter(text);
  let depth = 0;
  let inTag = false;
  for (let match; (match = token.exec(text));) {
    const [mark] = match;
    const line = lineAt(match.index);
    if (mark === '<') checkDepth(line, 'Elements', ++depth);
    if (mark === '</' || (mark === '/>' && inTag)) depth = Math.max(0, depth - 1);
    if (mark[0] === '=' ? inTag : mark[0] === '<' && mark !== '</') count(line);
    if (mark[0] !== '=') inTag = mark === '<';
  }
}

function toElement(
  node: XmlElement,
  parent: Element | undefined,
  index: number,
  lineAt: (offset: number) => number,
): Element {
  const { attributes } = node;
  const colon = node.name.indexOf(':');
  const declaration = colon < 0 ? 'xmlns' : `xmlns:${node.name.slice(0, colon)}`;
  let namespace: string | undefined = attributes[declaration];
  for (let above = parent; above && namespace === undefined; above = above.parent) {
    namespace = above.attributes[declaration];
  }
  const element: Element = {
    name: node.name.slice(colon + 1),
    namespace: namespace ?? (colon < 0 ? '' : undefined),
    attributes,
    parent,
    index,
    children: [],
    text: '',
    line: lineAt(node.start),
  };
  const { children } = element;
  for (const child of node.children) {
    if (child instanceof XmlText) element.text += child.text;
    if (child instanceof XmlElement) {
      children.push(toElement(child, element, children.length, lineAt));
    }
  }
  return element;
}
