import { fault } from '../faults.js';
import { checkDepth, MAX_EXPANSION, tally } from '../limits.js';
import { lineCounter } from './decode.js';

const COMMENT = String.raw`<!--[^]*?(?:-->|$)`;
/** The source of a pattern for the parts of XML in which nothing is markup. */
const VERBATIM = String.raw`${COMMENT}|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\?[^]*?(?:\?>|$)`;
const DECLARATION = new RegExp(
  String.raw`${COMMENT}|<!ENTITY\s+([^\s%<]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)`,
  'g',
);
/** A named reference, or an ampersand that starts none of either kind. */
const REFERENCE = new RegExp(String.raw`${VERBATIM}|&([^\s&;<#]+);|&(?!#\w+;)`, 'g');
const DOCTYPE = String.raw`<!DOCTYPE(?:"[^"]*"|'[^']*'|[^"'[>]+){0,5}(?:\[[^]*?(?:\][ \t\n]*>|$))?`;
const PROLOG = new RegExp(String.raw`${VERBATIM}|(${DOCTYPE})|<([^\s<>/]*)`, 'g');
const PREDEFINED = ['amp', 'lt', 'gt', 'quot', 'apos'];

/** The DOCTYPE of an XML file, and the name and offset of its root element. */
export function prologOf(text: string): { doctype: string; root: string; start: number } {
  let doctype = '';
  for (const { 1: declared, 2: root, index } of text.matchAll(PROLOG)) {
    if (root !== undefined) return { doctype, root, start: index };
    doctype = declared ?? doctype;
  }
  return { doctype, root: '', start: text.length };
}

/**
 * Writes out the entities that the DOCTYPE declares. The parser would take each as plain text, and
 * so lose any shapes that one holds. Every line keeps its number.
 */
export function expandEntities(text: string): string {
  if (!text.includes('&')) return text;
  const { doctype, start } = prologOf(text);
  const values = new Map<string, string | undefined>();
  for (const [, name, double, single] of doctype.matchAll(DECLARATION)) {
    if (name && !values.has(name)) values.set(name, double ?? single);
  }
  const count = tally('characters from entities', MAX_EXPANSION);
  const written = new Map<string, string>();
  const open = new Set<string>();

  const expand = (source: string, lineOf: (offset: number) => number): string => {
    let result = '';
    let done = 0;
    for (const { 0: reference, 1: name, index } of source.matchAll(REFERENCE)) {
      if (reference === '&') fault(lineOf(index), 'The XML is broken: & must be written &amp;.');
      if (!name || PREDEFINED.includes(name)) continue;
      const line = lineOf(index);
      const value = written.get(name) ?? write(name, line);
      count(line, Math.max(value.length, reference.length));
      result += source.slice(done, index) + value;
      done = index + reference.length;
    }
    return result + source.slice(done);
  };

  const write = (name: string, line: number): string => {
    const value = values.get(name);
    const entity = `The entity &${name.slice(0, 40)};`;
    if (!values.has(name)) fault(line, `${entity} is not declared.`);
    if (value === undefined) fault(line, `${entity} is in another file, and nothing is fetched.`);
    if (open.has(name)) fault(line, `${entity} refers to itself.`);
    checkDepth(line, 'Entities', open.add(name).size);
    const flat = value
      .replace(/\n/g, ' ')
      .replace(/&#(0*60|x0*3c);/gi, '<')
      .replace(/&#(0*38|x0*26);/gi, '&');
    // Plain text may be put inside an attribute's quotes.
    const safe = flat.includes('<') ? flat : flat.replace(/"/g, '&quot;').replace(/'/g, '&apos;');
    const result = expand(safe, () => line);
    open.delete(name);
    written.set(name, result);
    return result;
  };

  const lineAt = lineCounter(text);
  return text.slice(0, start) + expand(text.slice(start), (offset) => lineAt(start + offset));
}
