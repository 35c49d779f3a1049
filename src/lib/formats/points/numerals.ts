import { isNumber } from '../../core/check.js';
import { describe } from '../../core/errors.js';
import { fault } from '../faults.js';
import { isNumeral } from '../text/numbers.js';
import type { Decimal, Row } from './table.js';

/** Thousands set apart by one kind of mark throughout, and then perhaps a fraction. */
const GROUPED = {
  '.': /^[+-]?[1-9]\d{0,2}([,'’\s])\d{3}(?:\1\d{3})*(?:\.\d+)?$/,
  ',': /^[+-]?[1-9]\d{0,2}([.'’\s])\d{3}(?:\1\d{3})*(?:,\d+)?$/,
};
/** No number is this long, so a cell of prose costs no more than a short one. */
const LONGEST = 400;
const PART = String.raw`(\d+(?:[.,]\d+)?)`;
const SIXTIETHS = String.raw`(?:${PART} ?['′’] ?(?:${PART} ?(?:["″”]|'')?)?)?`;
/** `33.8S`, `S 33.8`, `-33.8°` or `33°48'07"S`. */
const ANGLE = new RegExp(
  String.raw`^([NSEW])? ?([+-])?${PART} ?(?:([°º]) ?${SIXTIETHS})? ?([NSEW])?$`,
);

/** The number in a cell, read with the given decimal mark, or NaN. */
export function numberOf(cell: string, decimal: Decimal): number {
  if (cell.length > LONGEST) return NaN;
  let text = cell.replace(/^\u2212/, '-');
  const group = GROUPED[decimal].exec(text)?.[1];
  if (group) text = text.replaceAll(group, '');
  if (decimal === ',') text = /\.|,$/.test(text) ? '' : text.replace(',', '.');
  return isNumeral(text) ? Number(text) : NaN;
}

export function isNumeric(cell = ''): boolean {
  return !Number.isNaN(numberOf(cell, '.')) || !Number.isNaN(numberOf(cell, ','));
}

/** Whether it is a number, or an angle with a degree sign or a hemisphere. */
export function isValue(cell = ''): boolean {
  return isNumeric(cell) || angleOf(cell) !== undefined;
}

/** The angle in a cell that has a degree sign or a hemisphere. */
export function angleOf(cell: string): { degrees: number; hemisphere?: string } | undefined {
  const match = cell.length > LONGEST ? null : ANGLE.exec(cell);
  if (!match) return undefined;
  const [, before, sign, whole, mark, minutes = '0', seconds = '0', after] = match;
  const hemisphere = before ?? after;
  // `N7` and `2E` are more often labels.
  const isAngle = mark !== undefined || (hemisphere !== undefined && /[.,]/.test(whole));
  const parts = [whole, minutes, seconds].map((part) => Number(part.replace(',', '.')));
  if (!isAngle || (before && after) || parts[0] > 360 || parts[1] >= 60 || parts[2] > 60) {
    return undefined;
  }
  const size = parts[0] + parts[1] / 60 + parts[2] / 3600;
  return { degrees: sign === '-' ? -size : size, hemisphere };
}

/**
 * The decimal mark that the numbers in the given columns show, or else those in any column. If all
 * could be either, as 1,234 could, the mark that goes with the delimiter is taken for decimal, and
 * the other is an error.
 */
export function decimalOf(rows: readonly Row[], columns: number[], usual: Decimal): Decimal {
  const shownBy = (cell: string): Decimal | undefined => {
    const fitsDot = !Number.isNaN(numberOf(cell, '.'));
    const fitsComma = !Number.isNaN(numberOf(cell, ','));
    if (fitsDot === fitsComma) return undefined;
    return fitsDot ? '.' : ',';
  };
  let open: [line: number, cell: string] | undefined;
  for (const { cells, line } of rows) {
    for (const cell of columns.map((at) => cells[at] ?? '')) {
      const shown = shownBy(cell);
      if (shown) return shown;
      if (cell.includes(usual === '.' ? ',' : '.') && isNumeric(cell)) open ??= [line, cell];
    }
  }
  if (!open) return usual;
  for (const { cells } of rows) {
    const cell = cells.find(shownBy);
    if (cell) return shownBy(cell) as Decimal;
  }
  const [line, cell] = open;
  const message = `${describe(cell)} could be ${numberOf(cell, '.')} or ${numberOf(cell, ',')}. Set the option decimal to '.' or ','.`;
  return fault(line, message, 'ambiguous-file');
}

/** The coordinate in a cell, or the error that says why there is none. */
export function coordinateOf(name: string, cell: string, decimal: Decimal, line: number): number {
  const value = numberOf(cell, decimal);
  if (isNumber(value)) return value;
  const found = cell ? describe(cell) : 'nothing';
  if (!Number.isNaN(value)) {
    fault(line, `${name} must be within ±1e15; found ${found}.`, 'limit-exceeded');
  }
  if (isNumeric(cell)) {
    const message = `${name} is ${found}, but the decimal mark in this file is '${decimal}'.`;
    fault(line, message, 'ambiguous-file');
  }
  return fault(line, `${name} must be a number; found ${found}.`);
}
