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

/** The properties that move, size or hide a shape. */
const PROPERTIES =
  /^(display|visibility|font-size|transform(-origin|-box)?|translate|rotate|scale|[cr]?[xy]|r|d|width|height)$/;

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

/** Those declarations of a block that bear on geometry. */
export function declarationsOf(body: string): Declaration[] {
  return blocksOf(body).flatMap(({ prelude, body: nested }) => {
    const colon = prelude.indexOf(':');
    const name = prelude.slice(0, colon).trim().toLowerCase();
    if (colon < 0 || nested || !PROPERTIES.test(name)) return [];
    const written = prelude.slice(colon + 1);
    const value = written.replace(/!\s*important$/i, '');
    return value.trim() ? [{ name, value: value.trim(), important: value !== written }] : [];
  });
}

/** Whether CSS at any depth might bear on geometry, without parsing it. */
export function mentionsGeometry(css: string): boolean {
  return /(?<![\w-])(display|visibility|transform|translate|rotate|scale|[cr]?[xy]|r|d|width|height)\s*:/i.test(
    css,
  );
}
