import { fault } from '../faults.js';
import { checkDepth, MAX_EXPANSION, tally } from '../limits.js';
import { lineCounter } from './decode.js';

const COMMENT = String.raw`<!--[^]*?(?:-->|$)`;
/** The source of a pattern for the parts of XML in which nothing is markup. */
export const VERBATIM = String.raw`${COMMENT}|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\?[^]*?(?:\?>|$)`;
const DECLARATION = new RegExp(
  String.raw`${COMMENT}|<!ENTITY\s+([^\s%<]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)`,
  'g',
);
const REFERENCE = new RegExp(String.raw`${VERBATIM}|&([^\s&;<#]+);`, 'g');
const PREDEFINED = ['amp', 'lt', 'gt', 'quot', 'apos'];

/**
 * Writes out the entities that a DOCTYPE declares, in the text after `start`. The parser would take
 * each as plain text, and so lose any shapes that one holds. Every line keeps its number.
 */
export function expandEntities(text: string, start: number, declarations: string): string {
  const values = new Map<string, string | undefined>();
  for (const [, name, double, single] of declarations.matchAll(DECLARATION)) {
    if (name && !values.has(name)) values.set(name, double ?? single);
  }
  const count = tally('characters from entities', MAX_EXPANSION);
  const written = new Map<string, string>();
  const open = new Set<string>();

  const expand = (source: string, lineOf: (offset: number) => number): string => {
    let result = '';
    let done = 0;
    for (const { 0: reference, 1: name, index } of source.matchAll(REFERENCE)) {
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
