import { CsvError, parse } from 'csv-parse/browser/esm/sync';
import { fault } from '../faults.js';
import { checkRowSize, MAX_CELLS, MAX_LINES, tally } from '../limits.js';
import { isValue } from './numerals.js';
import { tidyQuotes, unmask } from './quotes.js';
import type { Row } from './table.js';
import type { ReadPointsOptions } from './types.js';

export type Delimiter = NonNullable<ReadPointsOptions['delimiter']>;

/** A comma may be a decimal mark and a space mere padding, so the others have the first claim. */
export const DELIMITERS: Delimiter[] = ['\t', ';', '|', ',', ' '];
export const COMMENT = /^\s*(#+|\/\/+|%+)\s*/;
/** Excel's way to state the delimiter. */
const HINT = /^"?sep=([\t;|, ])"?[\t;|, ]*(?=\n)/i;
/** How many lines are searched for numbers, and how many characters of those are tried. */
const SAMPLE_SIZE = 20_000;

/** Splits delimited text into the rows that are not empty, with their cells trimmed. */
export function splitRows(file: string, asked?: Delimiter): [rows: Row[], delimiter: Delimiter] {
  const delimiter = asked ?? (HINT.exec(file)?.[1] as Delimiter) ?? detectDelimiter(file);
  let text = file.replace(HINT, '').replace(/\0+/g, ' ');
  checkExtent(text, delimiter);
  if (delimiter === ' ') text = text.replace(/[ \t]+/g, ' ').replace(/^ | $/gm, '');

  const rows: Row[] = [];
  let line = 1;
  const add = (record: string[]): null => {
    checkRowSize(line, record.length);
    const breaks = record.join('').split('\n').length - 1;
    // The parser keeps the opening quote of a cell that it found no proper end to.
    if (breaks && record.some((cell) => cell.startsWith('"') && cell.includes('\n')))
      unclosed(line);
    const cells = record.map((cell) => unmask(cell).trim());
    if (cells.some(Boolean)) rows.push({ cells, line });
    line += 1 + breaks;
    return null;
  };
  // Only quotation marks call for the parser, which takes several times as long.
  if (!text.includes('"')) {
    for (const record of text.split('\n')) add(record.split(delimiter));
    return [rows, delimiter];
  }
  try {
    parse(tidyQuotes(text, delimiter), {
      delimiter,
      record_delimiter: '\n',
      ltrim: delimiter !== ' ' && delimiter !== '\t',
      relax_column_count: true,
      relax_quotes: true,
      on_record: add,
    });
  } catch (error) {
    if (error instanceof CsvError) unclosed(line);
    throw error;
  }
  return [rows, delimiter];
}

function unclosed(line: number): never {
  return fault(line, 'A quotation mark is not closed.');
}

function checkExtent(text: string, delimiter: Delimiter): void {
  const countLines = tally('lines', MAX_LINES);
  const countCells = tally('cells', MAX_CELLS);
  const boundary = new RegExp(delimiter === ' ' ? '\n|[ \t]+' : `[\n${delimiter}]`, 'g');
  for (let line = 1; boundary.test(text);) {
    countCells(line);
    if (text[boundary.lastIndex - 1] === '\n') countLines(line++);
  }
}

/** The delimiter that gives the most lines of numbers. */
function detectDelimiter(text: string): Delimiter {
  const lines: string[] = [];
  let size = 0;
  for (const line of text.split('\n', SAMPLE_SIZE)) {
    if (COMMENT.test(line) || !/\d/.test(line)) continue;
    lines.push(line.slice(0, SAMPLE_SIZE));
    size += line.length;
    if (size > SAMPLE_SIZE) break;
  }
  const scores = DELIMITERS.map((delimiter) => {
    const isWeak = delimiter === ',' || delimiter === ' ';
    let rows = 0;
    let share = 0;
    for (const line of lines) {
      // A quoted cell stays whole, and counts if it is a number.
      const masked = line.replace(/(?<!\d)"([^"]*)"/g, (_, cell) =>
        isValue(cell.trim()) ? '0' : '_',
      );
      const cells = masked
        .split(delimiter === ' ' ? /[ \t]/ : delimiter)
        .map((cell) => cell.trim());
      const numbers = cells.filter((cell) => isValue(cell) && !(isWeak && cell.includes(' ')));
      if (numbers.length < 2) continue;
      rows++;
      share += numbers.length / cells.filter(Boolean).length;
    }
    return { delimiter, rows, share, isWeak };
  });
  // A faulty row or a title must not tip the choice, so half as many rows are enough.
  const most = Math.max(...scores.map(({ rows }) => rows));
  const likely = scores.filter(({ rows }) => rows * 2 >= most);
  const best = likely.find(({ isWeak }) => !isWeak) ?? likely.sort((a, b) => b.share - a.share)[0];
  return most ? best.delimiter : (DELIMITERS.find((mark) => lines[0]?.includes(mark)) ?? ',');
}

export function isComment({ cells: [first] }: Row): boolean {
  // A spreadsheet writes a failed formula as #N/A or #REF!, and that is not to be passed over.
  return COMMENT.test(first) && !/^#(N\/A|[A-Z/0]+[!?])$/.test(first);
}
