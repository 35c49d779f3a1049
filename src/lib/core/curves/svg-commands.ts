import { isNumber } from '../check.js';
import { describe, WaylineError } from '../errors.js';
import { checkLimit, MAX_POINTS } from '../limits.js';

/** One command of SVG path data. Implicit repeats are spelt out. */
export interface SvgCommand {
  /** In upper case. */
  letter: string;
  relative: boolean;
  args: number[];
}

const ARITY: Record<string, number> = {
  M: 2,
  L: 2,
  H: 1,
  V: 1,
  C: 6,
  S: 4,
  Q: 4,
  T: 2,
  A: 7,
  Z: 0,
};
const LETTER = /[MLHVCSQTAZ]/iy;
const SPACE = /[ \t\n\r\f]*/y;
const COMMA = /,/y;
const NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/iy;
const NUMBER_AHEAD = /(?=[\d.+-])/y;
/** The grammar has no comma before a command, but many tools write one, and most browsers take it. */
const COMMA_BEFORE_LETTER = /,(?=[ \t\n\r\f]*[MLHVCSQTAZ])/iy;
const FLAG = /[01]/y;

/** Splits path data into commands. Anything outside the grammar is an error with its position. */
export function readSvgCommands(d: string): SvgCommand[] {
  let position = 0;
  const match = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = position;
    const text = pattern.exec(d)?.[0];
    position += text?.length ?? 0;
    return text;
  };
  const take = (pattern: RegExp): string | undefined => {
    match(SPACE);
    return match(pattern);
  };
  const expected = (what: string): never => {
    const found = position < d.length ? describe(d.slice(position, position + 12)) : 'the end';
    const message = `The path data needs ${what} at position ${position}; found ${found}.`;
    throw new WaylineError('invalid-path-data', message);
  };
  const takeArgument = (letter: string, index: number): number => {
    if (index > 0) take(COMMA);
    if (letter === 'A' && (index === 3 || index === 4)) {
      return Number(take(FLAG) ?? expected('an arc flag, 0 or 1,'));
    }
    const text = take(NUMBER) ?? expected(`a number for ${letter}`);
    if (isNumber(Number(text))) return Number(text);
    position -= text.length;
    return expected('a number within ±1e15');
  };

  const commands: SvgCommand[] = [];
  let written: string | undefined = take(/M/iy) ?? expected('a first command of M or m');
  while (written) {
    let letter = written.toUpperCase();
    const relative = letter !== written;
    do {
      const args = Array.from({ length: ARITY[letter] }, (_, index) => takeArgument(letter, index));
      commands.push({ letter, relative, args });
      checkLimit('The number of commands', commands.length, MAX_POINTS);
      if (letter === 'M') letter = 'L';
      take(COMMA_BEFORE_LETTER);
    } while (letter !== 'Z' && (take(COMMA) ?? take(NUMBER_AHEAD)) !== undefined);
    written = take(LETTER);
  }
  if (position < d.length) expected('a command');
  return commands;
}
