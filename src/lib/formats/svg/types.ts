import type { Bounds, Path, PathOptions } from '../../core/path/types.js';
import type { Skipped } from '../types.js';

/**
 * The options of `readSvg`.
 *
 * @example
 * ```ts
 * import { readSvg } from 'wayline/formats';
 *
 * const drawing = '<svg><path d="M0 0L5"/><circle r="9"/></svg>';
 * const { paths, skipped } = readSvg(drawing, { skipBroken: true }); // The circle, and the path.
 * ```
 */
export interface ReadSvgOptions extends PathOptions {
  /**
   * Whether a shape with faulty path data, points, lengths or transform is listed in `skipped`, so
   * that the others are read. Default: false, which refuses the file.
   */
  skipBroken?: boolean | undefined;
}

/**
 * A shape that an SVG file draws.
 *
 * @example
 * ```ts
 * import type { SvgShape } from 'wayline/formats';
 *
 * const nameOf = ({ label, id, tag }: SvgShape): string => label ?? id ?? tag;
 * ```
 */
export interface SvgShape {
  /** Its `id`, if it has one. A shape that a `use` points straight at takes the id of the `use`. */
  id: string | undefined;
  /**
   * The name that it was given in an editor, if any: the first of `inkscape:label`, `data-name`,
   * `serif:id`, `vectornator:layerName`, `aria-label` and a `title` inside it.
   */
  label: string | undefined;
  /** The kind of element. */
  tag: 'path' | 'line' | 'polyline' | 'polygon' | 'rect' | 'circle' | 'ellipse';
  /** Its outline in the root's user units, from the start and in the direction that SVG gives it. */
  path: Path<never>;
}

/**
 * What `readSvg` found.
 *
 * @example
 * ```ts
 * import type { SvgContents } from 'wayline/formats';
 *
 * declare const drawing: SvgContents;
 * const loops = drawing.paths.filter(({ path }) => path.closed);
 * ```
 */
export interface SvgContents {
  /** The shapes that are drawn, in document order. */
  paths: SvgShape[];
  /** The shapes that are not drawn, text, images, and styles that could not be applied. */
  skipped: Skipped[];
  /** The page, in the same units: the root's `viewBox`, or else its size, if it states either. */
  viewBox: Bounds | undefined;
}
