import { rounded, written, type Figure, type SuiteResult } from '../results.js';
import type { Read, Suite, Target } from '../suite.js';

function shown(figure: Figure | undefined, unit: string): string {
  if (!figure) return '';
  const value = written([figure.value], unit);
  return figure.range ? `${value} (${written(figure.range, unit)})` : value;
}

function verdictOf({ measured, better, must, aim }: Target): string {
  const meets = (bound: number): boolean =>
    better === 'higher' ? measured >= bound : measured <= bound;
  if (meets(aim)) return 'aim met';
  return meets(must) ? 'met' : 'MISSED';
}

export function printFigures({ columns, rows, against }: SuiteResult): void {
  const lines = columns.flatMap(({ key, title, unit }) =>
    rows.flatMap(({ name, group, figures, before }) => {
      const now = figures[key];
      if (!now) return [];
      const line = {
        work: [title, group, name].filter(Boolean).join(', '),
        median: shown(now, unit),
      };
      const then = before?.[key];
      if (!then) return [line];
      const ratio = rounded(then.value / now.value, 3);
      return [{ ...line, [`at ${against}`]: shown(then, unit), 'then ÷ now': ratio }];
    }),
  );
  console.table(lines);
}

export function printTargets(suite: Suite, { rows }: SuiteResult): void {
  const reader =
    (version: 'figures' | 'before'): Read =>
    (name, column, group) => {
      const row = rows.find((row) => row.name === name && (!group || row.group === group));
      if (!row) throw new Error(`A target of "${suite.title}" names no row: ${name}.`);
      return row[version]?.[column]?.value ?? NaN;
    };
  const targets = suite.targets?.(reader('figures'), reader('before')) ?? [];
  const lines = targets
    .filter(({ measured }) => !Number.isNaN(measured))
    .map((target) => {
      const { work, measured, must, aim } = target;
      return { work, measured: rounded(measured, 3), must, aim, verdict: verdictOf(target) };
    });
  if (lines.length > 0) console.table(lines);
}
