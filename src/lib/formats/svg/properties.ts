import type { Element } from '../text/xml.js';
import { DEFAULT_FONT_SIZE } from './lengths.js';
import { CSS_WIDE, HAS_VARIABLE, isValid, PROPERTIES } from './validity.js';

/** What the properties of an element report to the file's styles. */
export interface Ledger {
  /** Counts work toward the limit. */
  spend(line: number, steps: number): void;
  /** The custom properties, and the font size, that a shape has depended on. */
  reliedOn: Set<string>;
}

const INITIAL = new Map(
  Object.entries({
    display: 'inline',
    visibility: 'visible',
    'font-size': `${DEFAULT_FONT_SIZE}px`,
    'transform-origin': '0 0',
    'transform-box': 'view-box',
    zoom: '1',
  }),
);
const LENGTH_NAME = /^([cr]?[xy]|r|width|height)$/;
const VARIABLE = /var\(\s*(--[^\s,()]*)\s*/gi;
/** A longer chain of variables is taken for a cycle. */
const LONGEST_CHAIN = 32;

/** The properties of an element where it is drawn, with variables and keywords worked out. */
export class Properties {
  /** What the cascade sets on it. */
  readonly declared: ReadonlyMap<string, string>;
  private readonly element: Element;
  private readonly parent: Properties | undefined;
  private readonly ledger: Ledger;

  constructor(
    element: Element,
    declared: ReadonlyMap<string, string>,
    parent: Properties | undefined,
    ledger: Ledger,
  ) {
    this.element = element;
    this.declared = declared;
    this.parent = parent;
    this.ledger = ledger;
  }

  /** A property from CSS if it is set there, or else from the attribute. */
  value(name: string): string | undefined {
    return this.css(name) ?? this.attribute(name);
  }

  css(name: string): string | undefined {
    const written = this.declared.get(name);
    if (written === undefined) return undefined;
    const value = this.substituted(name, written);
    return CSS_WIDE.test(value) ? this.meaningOf(name, value.toLowerCase()) : value;
  }

  attribute(name: string): string | undefined {
    const written = this.element.attributes[name];
    return written === undefined ? undefined : this.substituted(name, written);
  }

  private meaningOf(name: string, keyword: string): string | undefined {
    if (keyword === 'revert-layer') return undefined;
    // The drawing hands these two down itself.
    const isInherited = name === 'visibility' || name === 'font-size';
    if (isInherited && keyword !== 'initial') return 'inherit';
    const initial = INITIAL.get(name) ?? (LENGTH_NAME.test(name) ? 'auto' : 'none');
    return keyword === 'inherit' ? (this.parent?.handedDown(name) ?? initial) : initial;
  }

  /** Of the sizes in a container's attributes, only the root's are properties too. */
  private handedDown(name: string): string | undefined {
    const isRootSize = !this.parent && (name === 'width' || name === 'height');
    return isRootSize || name.startsWith('transform') ? this.value(name) : this.css(name);
  }

  /** A value that uses a variable which the file does not set is left as it is written. */
  private substituted(name: string, written: string): string {
    const usesVariable = PROPERTIES.has(name) && HAS_VARIABLE.test(written);
    const expanded = usesVariable ? this.expand(written, 0)?.trim() : undefined;
    const value = expanded ?? written;
    if (name !== 'font-size' && /\dem\b/i.test(value)) this.ledger.reliedOn.add('font-size');
    if (expanded === undefined || isValid(name, expanded)) return value;
    return this.meaningOf(name, 'unset') ?? value;
  }

  private expand(text: string, depth: number): string | undefined {
    if (depth > LONGEST_CHAIN) return undefined;
    this.ledger.spend(this.element.line, 1 + text.length);
    let result = '';
    let done = 0;
    for (const { 0: opening, 1: name, index } of text.matchAll(VARIABLE)) {
      if (index < done) continue;
      const after = index + opening.length;
      const end = closingOf(text, after);
      const fallback = (): string | undefined =>
        text[after] === ',' ? this.expand(text.slice(after + 1, end), depth + 1) : undefined;
      const value = this.variable(name, depth + 1) ?? fallback();
      if (value === undefined) return undefined;
      result += text.slice(done, index) + value;
      done = end + 1;
    }
    return result + text.slice(done);
  }

  private variable(name: string, depth: number): string | undefined {
    this.ledger.reliedOn.add(name);
    this.ledger.spend(this.element.line, 1);
    const written = this.declared.get(name);
    if (written?.toLowerCase() === 'initial') return undefined;
    const inherits = written === undefined || CSS_WIDE.test(written);
    return inherits ? this.parent?.variable(name, depth) : this.expand(written, depth);
  }
}

/** The offset of the bracket that closes the one which is open at `from`. */
function closingOf(text: string, from: number): number {
  let depth = 1;
  for (let at = from; at < text.length; at++) {
    if (text[at] === '(') depth++;
    if (text[at] === ')') depth--;
    if (depth === 0) return at;
  }
  return text.length;
}
