import { untrack } from 'svelte';
import { MOST_LINES, shorten, type Line, type Output } from '../output.js';
import { asText } from './as-text.js';

/** The milliseconds between reports, so that logging every pose does not swamp the page. */
const GATHERING = 100;

const LEVELS = {
  log: 'log',
  info: 'log',
  debug: 'log',
  dir: 'log',
  table: 'log',
  warn: 'warn',
  error: 'error',
} as const;

/** Reports what is written to the console. The browser's own still gets it too. */
export function watchConsole(report: (output: Output) => void): void {
  let output: Output = { lines: [], dropped: 0 };
  let isDue = false;

  function reportSoon(): void {
    if (isDue) return;
    isDue = true;
    setTimeout(() => {
      isDue = false;
      report(output);
    }, GATHERING);
  }

  function add(level: Line['level'], values: unknown[]): void {
    output.lines.push({ level, text: shorten(asText(values)) });
    if (output.lines.length > MOST_LINES) {
      output.lines.shift();
      output.dropped++;
    }
    reportSoon();
  }

  for (const method of Object.keys(LEVELS) as (keyof typeof LEVELS)[]) {
    const original = console[method];
    console[method] = (...values: unknown[]) => {
      // Formatting reads state, which must not make an effect that logs run again.
      untrack(() => add(LEVELS[method], values));
      Reflect.apply(original, console, values);
    };
  }
  console.clear = () => {
    output = { lines: [], dropped: 0 };
    reportSoon();
  };
}
