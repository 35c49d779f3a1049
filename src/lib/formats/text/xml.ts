import { SaxesParser } from 'saxes';
import { fault } from '../faults.js';
import { checkDepth, MAX_NODES, tally } from '../limits.js';
import { lineCounter } from './decode.js';
import { expandEntities } from './entities.js';

type Attributes = Record<string, string | undefined>;

/** An XML element, with its namespace resolved. */
export interface Element {
  /** Without its prefix. */
  name: string;
  /** Empty if there is none, and undefined if its prefix was never declared. */
  namespace: string | undefined;
  /** By their names as written, prefixes included. */
  attributes: Readonly<Attributes>;
  parent: Element | undefined;
  /** Its place among its parent's children. */
  index: number;
  children: readonly Element[];
  /** The text directly inside it. */
  text: string;
  line: number;
}

// Shared, since a file may have two million elements.
const NO_CHILDREN: readonly Element[] = [];
const NO_ATTRIBUTES: Attributes = Object.create(null);
/** How many characters the parser is given at a time. */
const CHUNK = 1_000_000;

/** The root element of an XML file. */
export function parseXml(file: string): Element {
  // Nothing may come before the declaration, but pasted text often has a blank line there.
  const text = expandEntities(file.replace(/^(\s+)(<\?xml\s[^>]*>)/, '$2$1'));
  const parser = new SaxesParser();
  const tree = new TreeBuilder();
  const lineAt = lineCounter(text);

  parser.on('opentagstart', () => tree.start(lineAt(text.lastIndexOf('<', parser.position - 1))));
  parser.on('attribute', ({ name, value }) => tree.addAttribute(name, flatten(value)));
  parser.on('opentag', ({ name }) => tree.open(name));
  parser.on('closetag', () => tree.close());
  parser.on('text', (piece) => tree.addText(flatten(piece)));
  parser.on('cdata', (piece) => tree.addText(flatten(piece)));
  parser.on('error', ({ message }) => {
    const problem = problemOf(message, tree.lastClosed);
    fault(lineAt(parser.position - 1), `The XML is broken at column ${parser.column}. ${problem}.`);
  });
  for (let at = 0; at < text.length; at += CHUNK) {
    parser.write(text.slice(at, at + CHUNK));
    flatten(parser['text']);
  }
  parser.close();
  return tree.lastClosed as Element;
}

/** An element and everything inside it, in document order. */
export function elementsOf(element: Element, found: Element[] = []): Element[] {
  found.push(element);
  for (const child of element.children) elementsOf(child, found);
  return found;
}

/** The children of an element that have one of the names. */
export function childrenNamed(parent: Element, ...names: string[]): Element[] {
  return parent.children.filter(({ name }) => names.includes(name));
}

/** The trimmed text of the first child of that name, unless there is none. */
export function textOf(parent: Element, name: string): string | undefined {
  return parent.children.find((child) => child.name === name)?.text.trim() || undefined;
}

/** Puts the parser's events together as elements, within the limits. */
class TreeBuilder {
  /** At the end, the root. */
  lastClosed: Element | undefined;

  private readonly count = tally('elements and attributes', MAX_NODES);
  private readonly stack: { element: Element; children: Element[] }[] = [];
  /** One copy of each name. */
  private readonly names = new Map<string, string>();
  private attributes = NO_ATTRIBUTES;
  private line = 1;

  start(line: number): void {
    this.count(line);
    checkDepth(line, 'Elements', this.stack.length + 1);
    this.line = line;
    this.attributes = NO_ATTRIBUTES;
  }

  addAttribute(name: string, value: string): void {
    this.count(this.line);
    // It inherits nothing, yet takes a third of the memory of an object with no prototype.
    if (this.attributes === NO_ATTRIBUTES) this.attributes = Object.create(NO_ATTRIBUTES);
    this.attributes[name] = value;
  }

  open(written: string): void {
    const above = this.stack.at(-1);
    const colon = written.indexOf(':');
    const name = written.slice(colon + 1);
    if (!this.names.has(name)) this.names.set(name, name);
    const element: Element = {
      name: this.names.get(name) ?? name,
      namespace: this.namespaceOf(colon < 0 ? undefined : written.slice(0, colon)),
      attributes: this.attributes,
      parent: above?.element,
      index: above?.children.length ?? 0,
      children: NO_CHILDREN,
      text: '',
      line: this.line,
    };
    above?.children.push(element);
    this.stack.push({ element, children: [] });
  }

  close(): void {
    const top = this.stack.pop();
    // A copy has no room to spare.
    if (top?.children.length) top.element.children = top.children.slice();
    this.lastClosed = top?.element;
  }

  addText(piece: string): void {
    const top = this.stack.at(-1);
    if (!top) return;
    const isIndentation = top.children.length > 0 && !piece.trim();
    if (isIndentation) return;
    if (top.element.text) this.count(this.line);
    top.element.text += piece;
  }

  private namespaceOf(prefix: string | undefined): string | undefined {
    const declaration = prefix === undefined ? 'xmlns' : `xmlns:${prefix}`;
    let namespace = this.attributes[declaration];
    for (let at = this.stack.length - 1; at >= 0 && namespace === undefined; at--) {
      namespace = this.stack[at].element.attributes[declaration];
    }
    return namespace ?? (prefix === undefined ? '' : undefined);
  }
}

/** The parser's message as a sentence, without its position. */
function problemOf(message: string, lastClosed: Element | undefined): string {
  const problem = message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 120);
  const isMismatch = problem === 'unexpected close tag';
  const unclosed = isMismatch ? lastClosed?.name : /^unclosed tag: (.+)/.exec(problem)?.[1];
  if (unclosed) return `Missing end tag for element ${unclosed.slice(0, 40)}`;
  return problem[0].toUpperCase() + problem.slice(1);
}

/**
 * The parser joins text from many small pieces, which an engine keeps apart, at 32 bytes each, until
 * the text is searched.
 */
function flatten(text: string): string {
  /^/.test(text);
  return text;
}
