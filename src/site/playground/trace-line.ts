import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import type { Piece } from './link-to-host.js';

/**
 * The blank lines before the reader's script. WebKit gives inline scripts no names, so only the
 * line's number tells a call in that script from one in the frame's own, which is shorter than this.
 */
export const FIRST_LINE = 100_000;

/** Each call in a stack ends in its line and column, in every browser. */
const PLACES = /:(\d+):(\d+)\)?$/gm;

/** Gives the innermost line of the reader's code in an error's stack, if there is one. */
export type TraceLine = (stack: string) => number | undefined;

/** Follows a place in the script back through `linkToHost`, and then through Svelte's compiler. */
export function lineTracer(pieces: Piece[], compiled: string, sourceMap: string): TraceLine {
  const script = pieces.map(({ text }) => text).join('');
  return (stack) => {
    const map = new TraceMap(sourceMap);
    for (const [, line, column] of stack.matchAll(PLACES)) {
      if (Number(line) <= FIRST_LINE) continue;
      const inScript = startOfLine(script, Number(line) - FIRST_LINE) + Number(column) - 1;
      const before = compiled.slice(0, originOf(pieces, inScript)).split('\n');
      const place = { line: before.length, column: before[before.length - 1].length };
      const found = originalPositionFor(map, place).line;
      if (found !== null) return found;
    }
    return undefined;
  };
}

/** Where a line starts, counting lines from 1. */
function startOfLine(text: string, line: number): number {
  return text.split('\n', line - 1).reduce((start, earlier) => start + earlier.length + 1, 0);
}

function originOf(pieces: Piece[], position: number): number {
  let rest = position;
  for (const { text, origin, isCopy } of pieces) {
    if (rest < text.length) return isCopy ? origin + rest : origin;
    rest -= text.length;
  }
  return 0;
}
