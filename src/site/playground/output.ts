// What code has written to its console. The frame and the page each keep it within these bounds.

export const MOST_LINES = 200;
export const LONGEST_LINE = 1000;

export interface Line {
  level: 'log' | 'warn' | 'error';
  text: string;
}

export interface Output {
  /** The latest lines. */
  lines: Line[];
  /** How many came before them. */
  dropped: number;
}

export const NO_OUTPUT: Output = { lines: [], dropped: 0 };

export function shorten(text: string): string {
  return text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE - 1)}…` : text;
}

/** Reads what the frame sent, which the code in it may have made up. */
export function readOutput(sent: unknown): Output | undefined {
  const { lines, dropped } = (sent ?? {}) as Partial<Output>;
  if (!Array.isArray(lines) || typeof dropped !== 'number') return undefined;
  return { lines: lines.slice(-MOST_LINES).map(readLine), dropped };
}

function readLine(line: Partial<Line> | null): Line {
  const level = line?.level === 'warn' || line?.level === 'error' ? line.level : 'log';
  return { level, text: typeof line?.text === 'string' ? shorten(line.text) : '' };
}
