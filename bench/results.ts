// The shape of results.json, from which the Performance page is drawn, and how figures are written.

export interface Column {
  key: string;
  title: string;
  /** `'ns'` and `'bytes'` are scaled when shown. Any other unit, or `''`, follows the number. */
  unit: string;
  /** It comes out the same every time, as an error does, so one trial is enough. */
  once?: boolean;
}

/** The median of some trials. */
export interface Figure {
  value: number;
  /** The least and the greatest, if there were several. */
  range?: [number, number];
}

export interface RowResult {
  name: string;
  group?: string;
  ours?: boolean;
  /** By the key of the column. */
  figures: Partial<Record<string, Figure>>;
  /** Those of the commit that ran beside it. */
  before?: Partial<Record<string, Figure>>;
}

export interface SuiteResult {
  name: string;
  title: string;
  order: number;
  note: string;
  machine: string;
  /** The commit that ran beside the working tree. */
  against?: string;
  rivals?: boolean;
  columns: Column[];
  rows: RowResult[];
}

const SCALES: Record<string, string[]> = {
  ns: ['ns', 'µs', 'ms', 's'],
  bytes: ['B', 'kB', 'MB', 'GB'],
};
/** Below this, a number is easier to read with an exponent. */
const TINY = 1e-5;

export function rounded(value: number, digits: number = 2): string {
  if (value !== 0 && Math.abs(value) < TINY) return value.toExponential(digits - 1);
  return value.toLocaleString('en-GB', { maximumSignificantDigits: digits });
}

/** Writes one value or a range, in the multiple of the unit that suits the first. */
export function written(values: number[], unit: string): string {
  const names = SCALES[unit] ?? [unit];
  const thousands = Math.floor(Math.log10(Math.max(1, values[0])) / 3);
  const step = Math.min(thousands, names.length - 1);
  const numbers = values
    .map((value) => value / 1000 ** step)
    .map((value) => rounded(value, value < 100 ? 2 : 3));
  return `${numbers.join('–')} ${names[step]}`.trim();
}
