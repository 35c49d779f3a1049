import type { NextObserver } from 'rxjs';
import { isObject } from '../core/check.js';
import { fail, WaylineError } from '../core/errors.js';
import { checkElement, isGraphic, type StyledElement } from './elements.js';
import { readSheet, type SpriteSheet } from './sprite-sheet.js';

type ShowCell = (column: number, row: number) => void;

/**
 * An observer that shows one frame of a sprite sheet, and writes nothing while it is unchanged.
 *
 * It takes poses with a `frame`, or bare frame numbers. An HTML element has the sheet as its
 * `background-image`, and one frame is stretched to fill it. In SVG, give an `<svg>` that holds the
 * sheet and whose viewBox is the size of one frame, or a group around that.
 *
 * @example
 * ```ts
 * import { tap } from 'rxjs';
 * import { arcLength, facing38, svgPath } from 'wayline';
 * import { moveElement, showFrame } from 'wayline/dom';
 *
 * declare const car: HTMLElement;
 *
 * svgPath('M0 0q200 0 200 200')
 *   .pipe(arcLength(), facing38(), tap(showFrame(car, { frames: 38, columns: 8 })))
 *   .subscribe(moveElement(car, { rotate: false }));
 * ```
 */
export function showFrame<T extends number | { frame: number } = number | { frame: number }>(
  element: Element,
  sheet: SpriteSheet,
): NextObserver<T> {
  const sprite = checkElement('element', element);
  const { frames, columns, rows } = readSheet(sheet);
  const show = isGraphic(sprite) ? byViewBox(sprite) : byBackground(sprite, columns, rows);
  let shown: number | undefined;

  const next = (value: number | { frame: number }): void => {
    const frame = (isObject(value) ? value.frame : value) as number;
    if (!Number.isInteger(frame) || frame < 0 || frame >= frames) {
      fail('The frame given to showFrame', `a whole number from 0 to ${frames - 1}`, frame);
    }
    if (frame !== shown) show(frame % columns, Math.floor(frame / columns));
    shown = frame;
  };
  return { next };
}

function byBackground(element: StyledElement, columns: number, rows: number): ShowCell {
  if (element.localName === 'img') {
    const message = 'element must have the sheet as its background-image; found an <img>.';
    throw new WaylineError('invalid-argument', message);
  }
  // A background at 100% has its far edge on the element's, so the last cell is the whole way.
  const percent = (cell: number, cells: number): number => cell && (100 * cell) / (cells - 1);
  return (column, row) => {
    element.style.backgroundSize = `${100 * columns}% ${100 * rows}%`;
    element.style.backgroundPosition = `${percent(column, columns)}% ${percent(row, rows)}%`;
  };
}

function byViewBox(element: SVGGraphicsElement): ShowCell {
  const svg = element.localName === 'svg' ? element : element.querySelector('svg');
  const { width, height } = (svg as SVGSVGElement | null)?.viewBox.baseVal ?? {};
  if (!svg || !width || !height) {
    const expected = 'be or hold an <svg> whose viewBox is the size of one frame';
    const found = svg ? 'one without a viewBox' : `a <${element.localName}> that holds none`;
    throw new WaylineError('invalid-argument', `element must ${expected}; found ${found}.`);
  }
  return (column, row) =>
    svg.setAttribute('viewBox', `${column * width} ${row * height} ${width} ${height}`);
}
