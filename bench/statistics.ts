import type { Figure } from './results.js';

export function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

export function figureOf(trials: readonly number[]): Figure {
  const shorten = (value: number): number => Number(value.toPrecision(4));
  const value = shorten(median(trials));
  if (trials.length === 1) return { value };
  return { value, range: [shorten(Math.min(...trials)), shorten(Math.max(...trials))] };
}
