/** Stands in for a quotation mark that opens nothing. The text has no NUL left by then. */
const MASK = '\0';

/**
 * Mends two things that people type and the parser would refuse: spaces around a quoted cell, and a
 * quotation mark in a comment, which would open a cell that swallows the rows below.
 */
export function tidyQuotes(text: string, delimiter: string): string {
  const padding = `[${' \t'.replace(delimiter, '')}]*`;
  const cellStart = `(?<=^|[${delimiter}])${padding}`;
  const wholeCell = new RegExp(`${cellStart}"[^"]*"${padding}(?=$|[${delimiter}])`, 'g');
  const openCell = new RegExp(`${cellStart}"`);
  const opening = new RegExp(String.raw`^[ \t]*(?:#|//|%).*|${cellStart}(")`, 'gm');
  const trailing = new RegExp(`${padding}(?=[${delimiter}\n]|$)`, 'y');

  const pieces: string[] = [];
  let done = 0;
  const replace = (from: number, to: number, tidy: string): void => {
    if (tidy === text.slice(from, to)) return;
    pieces.push(text.slice(done, from) + tidy);
    done = to;
  };
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const { 0: found, 1: quote, index } = match;
    const after = opening.lastIndex;
    if (!quote) {
      const hasStray = openCell.test(found.replace(wholeCell, ''));
      if (hasStray) replace(index, after, found.replaceAll('"', MASK));
      continue;
    }
    const end = endOfQuoted(text, after);
    trailing.lastIndex = end;
    const padded = trailing.test(text) ? trailing.lastIndex : end;
    replace(index, padded, text.slice(after - 1, end));
    opening.lastIndex = padded;
  }
  pieces.push(text.slice(done));
  return pieces.join('');
}

/** A cell of tidied text, as it was written. */
export function unmask(cell: string): string {
  return cell.includes(MASK) ? cell.replaceAll(MASK, '"') : cell;
}

/** The offset after the mark that closes a cell. Two marks in a row are one in the text. */
function endOfQuoted(text: string, from: number): number {
  let at = text.indexOf('"', from);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at < 0 ? text.length : at + 1;
}
