import { checkBoolean } from '../../core/check.js';
import { WaylineError } from '../../core/errors.js';
import { checkOptions } from '../../core/options.js';
import { PATH_RULES } from '../../core/curves/options.js';
import type { Bounds } from '../../core/path/types.js';
import { fault, within } from '../faults.js';
import { pieceCounter, skipper } from '../limits.js';
import { openFile } from '../open-file.js';
import { elementsOf, parseXml, type Element } from '../text/xml.js';
import type { FileContent, Skipped } from '../types.js';
import { isGraphic, isUnread } from './conditions.js';
import { Drawing } from './drawing.js';
import { placeOf, show, tagOf } from './elements.js';
import { DEFAULT_FONT_SIZE, resolve } from './lengths.js';
import { measure } from './measure.js';
import { isShape } from './shapes.js';
import { Styles } from './styles.js';
import type { ReadSvgOptions, SvgContents, SvgShape } from './types.js';
import { boxOf, viewBoxOf } from './viewport.js';

/**
 * Reads every shape that an SVG file draws, as a path.
 *
 * Paths come in document order and in the root's user units. `tolerance` is in those units too,
 * however far a shape is scaled up. What is left out is listed in `skipped`.
 *
 * - **Resolved:** transforms, as attributes or CSS, with `transform-origin`; `use`, `symbol`,
 *   nested `svg` and `switch`, each copy being a path of its own; absolute units at 96 to the inch,
 *   `em` and percentages; style sheets, `var()`, `font` and keywords such as `inherit`; DOCTYPE
 *   entities and namespace prefixes.
 * - **Shapes that are skipped:** those hidden by `display` or `visibility`, whether from an
 *   attribute, `style` or a style sheet; those in `defs`, markers, masks, clip paths and patterns,
 *   unless a `use` draws them; those of no length; and those that need `calc()`, viewport units, a
 *   3D transform, `offset-path` or `zoom`.
 * - **Also skipped:** text, images and references to other files. Nothing is fetched.
 * - **Rules that are skipped:** `@media`, unless it is for `screen`, `@keyframes`, and those with a
 *   pseudo-class such as `:not()`. The shape is read without the rule.
 * - **Ignored:** fill, stroke, opacity, clipping and SMIL animation.
 *
 * A broken file is an `invalid-file` error that gives the line, and so is a fault in a shape's path
 * data, points, lengths or transform, unless `skipBroken` is set. What browsers pass over is passed
 * over: a faulty CSS declaration, a comma before a path command, an attribute such as
 * `x="undefined"`, and a faulty `viewBox` on the root.
 *
 * Where browsers depart from SVG 2, so does the reader: a `symbol` ignores `refX` and `refY`, and
 * is hidden by `display: none`. A negative size on a `use` counts as none given, as SVG 2 and
 * Firefox have it; Chromium clips the symbol away.
 *
 * @example
 * ```ts
 * import { readSvg } from 'wayline/formats';
 *
 * const { paths } = readSvg('<svg><circle id="orbit" r="50" transform="scale(2)"/></svg>');
 * const orbit = paths.find(({ id }) => id === 'orbit')?.path;
 * ```
 */
export function readSvg(file: FileContent, options: ReadSvgOptions = {}): SvgContents {
  checkOptions('readSvg', options, { ...PATH_RULES, skipBroken: checkBoolean });
  const root = parseXml(openFile(file, 'readSvg').text);
  if (tagOf(root) !== 'svg') {
    const found = root.name === 'svg' ? 'is not in the SVG namespace' : `is ${show(root)}`;
    fault(root.line, `The file is not SVG: its root element ${found}.`);
  }
  const elements = elementsOf(root);
  const styles = new Styles(elements);
  const viewBox = soundViewBox(root);
  const page = viewBox === 'faulty' ? sizeOf(root) : (viewBox ?? sizeOf(root));
  const { width, height } = page;
  const scale = { width, height, fontSize: DEFAULT_FONT_SIZE };
  const drawing = new Drawing(elements, styles, scale, options.skipBroken ?? false);
  if (viewBox === 'faulty') drawing.ignored.add(root, 'viewBox');

  // Measuring comes last, so that a file beyond a limit is refused before the costly part.
  const countPieces = pieceCounter();
  const paths: SvgShape[] = [];
  const drawn = new Set(drawing.followed);
  for (const { element, use, id, label, tag, d, map } of drawing.figures) {
    const path = within(placeOf(element), () => measure(d, map, options.tolerance));
    countPieces(element.line, path);
    if (path.length > 0) {
      paths.push({ id, label, tag, path });
      drawn.add(element);
    } else drawing.reasons.set(use ?? element, 'It draws a shape of no length.');
  }

  const skipped = [
    ...styles.skipped(),
    ...drawing.ignored.skipped,
    ...leftOut(root, drawn, drawing.reasons),
  ];
  skipped.sort((a, b) => a.line - b.line);
  return { paths, skipped, viewBox: width > 0 && height > 0 ? page : undefined };
}

/** A faulty `viewBox` on the root moves no shape, so it need not refuse the file. */
function soundViewBox(root: Element): Bounds | 'faulty' | undefined {
  try {
    return viewBoxOf(root);
  } catch (error) {
    if (error instanceof WaylineError) return 'faulty';
    throw error;
  }
}

/** The root's own size. A side that only an embedding page could tell is NaN. */
function sizeOf(root: Element): Bounds {
  const side = (name: string): number => {
    const length = resolve(root.attributes[name] ?? '', NaN, DEFAULT_FONT_SIZE);
    return Number.isFinite(length) ? length : NaN;
  };
  return boxOf(0, 0, side('width'), side('height'));
}

/** Lists what was not drawn. The outermost element that stopped the walk gives the reason. */
function leftOut(root: Element, drawn: Set<Element>, reasons: Map<Element, string>): Skipped[] {
  const skipped: Skipped[] = [];
  const skip = skipper(skipped);
  const search = (element: Element, above: string | undefined): void => {
    const tag = tagOf(element);
    const { name, line, children } = element;
    const isListed = isShape(name) || isUnread(name) || name === 'use';
    let reason = above ?? reasons.get(element);
    if (!isGraphic(element)) {
      reason ??= tag
        ? `It is inside ${show(element)}, so it is not drawn where it stands.`
        : `${show(element)} is not in the SVG namespace.`;
    }
    const isPartial = tag === 'use' && reasons.has(element);
    if (isListed && reason && (isPartial || !drawn.has(element))) {
      skip({ what: show(element), reason, line });
    }
    if (isUnread(tag)) return;
    if (isListed) reason ??= `It is inside ${show(element)}, which draws no children.`;
    for (const child of children) search(child, reason);
  };
  search(root, undefined);
  return skipped;
}
