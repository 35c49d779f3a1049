import { CSS_WIDE, HAS_VARIABLE, isFontSize, isValid, lacksUnit, PROPERTIES } from './validity.js';

/** A declaration in a style sheet or a `style` attribute. */
export interface Declaration {
  name: string;
  value: string;
  important: boolean;
}

/** A rule of a style sheet: what stands before its braces, and what stands inside them. */
export interface Block {
  prelude: string;
  body: string;
}

const STRING = String.raw`"[^"\n]*"?|'[^'\n]*'?|url\([^)]*\)?`;
const COMMENT = new RegExp(String.raw`(${STRING})|/\*[^]*?(?:\*/|$)|<!--|-->`, 'g');
const PUNCTUATION = new RegExp(String.raw`${STRING}|[{};]`, 'g');

/** What may stand before the size in the `font` shorthand. */
const FONT_STYLE =
  /^(normal|italic|oblique|small-caps|bold|bolder|lighter|[a-z-]*(condensed|expanded)|\d{1,4}|-?[\d.]+deg)$/i;
const SYSTEM_FONT = /^(caption|icon|menu|message-box|small-caption|status-bar)$/i;
const PROPERTY_NAME = /(?<![\w-])([\w-]+)\s*:/g;

/** Splits CSS at its top level. A statement, such as a declaration, is a block with no body. */
export function blocksOf(css: string): Block[] {
  const text = css.replace(COMMENT, (_, string = ' ') => string);
  const blocks: Block[] = [];
  let start = 0;
  let brace = -1;
  let depth = 0;
  const close = (end: number): void => {
    const prelude = text.slice(start, brace < 0 ? end : brace).trim();
    if (prelude) blocks.push({ prelude, body: brace < 0 ? '' : text.slice(brace + 1, end) });
    start = end + 1;
    brace = -1;
  };
  for (const { 0: mark, index } of text.matchAll(PUNCTUATION)) {
    if (mark === '{' && depth++ === 0) brace = index;
    if (mark === '}') depth = Math.max(0, depth - 1);
    if ((mark === '}' || mark === ';') && depth === 0) close(index);
  }
  close(text.length);
  return blocks;
}

/** Those declarations of a block that bear on geometry, and that a browser would keep. */
export function declarationsOf(body: string): Declaration[] {
  return blocksOf(body).flatMap(({ prelude, body: nested }) => {
    const colon = prelude.indexOf(':');
    if (colon < 0 || nested) return [];
    const name = nameOf(prelude.slice(0, colon).trim());
    const written = prelude.slice(colon + 1);
    const bare = written.replace(/!\s*important$/i, '');
    const important = bare !== written;
    return bare.trim()
      ? longhandsOf(name, bare.trim()).map(([name, value]) => ({ name, value, important }))
      : [];
  });
}

/** The properties that CSS at any depth might set, without parsing it. */
export function namesIn(css: string): Set<string> {
  const names = new Set<string>();
  for (const [, written] of css.matchAll(PROPERTY_NAME)) {
    for (const [name] of longhandsOf(nameOf(written), 'inherit')) names.add(name);
  }
  return names;
}

/** Only the names of custom properties are told apart by case. */
function nameOf(written: string): string {
  return written.startsWith('--')
    ? written
    : written.toLowerCase().replace(/^-webkit-(?=transform)/, '');
}

function longhandsOf(name: string, value: string): [name: string, value: string][] {
  if (name === 'all') {
    return CSS_WIDE.test(value) ? [...PROPERTIES.keys()].map((each) => [each, value]) : [];
  }
  if (name === 'offset') return /\(/.test(value) ? [['offset-path', value]] : [];
  if (name !== 'font') return isValid(name, value) ? [[name, value]] : [];
  const size = sizeInFont(value);
  return size === undefined ? [] : [['font-size', size]];
}

/** The size that a `font` sets. One that takes a browser comes back as something that is no length. */
function sizeInFont(font: string): string | undefined {
  if (CSS_WIDE.test(font) || SYSTEM_FONT.test(font)) return font;
  const words = font.replace(/\s*\/\s*[^\s(]+/, '').split(/\s+/, 8);
  const at = words.findIndex((word) => !FONT_STYLE.test(word));
  const size = words[at] ?? '';
  if (HAS_VARIABLE.test(size)) return 'calc(unknown)';
  const hasFamily = at + 1 < words.length;
  return hasFamily && isFontSize(size) && !lacksUnit(size) ? size : undefined;
}
