import type { Path, PathOptions } from '../../core/path/types.js';
import type { Point } from '../../core/types.js';
import type { FileContent, Skipped } from '../types.js';

/**
 * The options of `readTiled`.
 *
 * @example
 * ```ts
 * import { readTiled } from 'wayline/formats';
 *
 * declare const map: ArrayBuffer;
 * declare const patrol: ArrayBuffer;
 * readTiled(map, { templates: { 'patrol.tx': patrol } });
 * ```
 */
export interface ReadTiledOptions extends PathOptions {
  /**
   * The content of each object template, JSON or XML, by the path that the map gives or by file
   * name alone. An object whose template is missing is skipped. Default: none.
   */
  templates?: Readonly<Record<string, FileContent>> | undefined;
}

/**
 * A polyline or polygon of a Tiled map.
 *
 * @example
 * ```ts
 * import { catmullRom } from 'wayline';
 * import type { TiledPath } from 'wayline/formats';
 *
 * declare const patrol: TiledPath;
 * const rounded = catmullRom(patrol.points, { closed: patrol.closed });
 * ```
 */
export interface TiledPath {
  /** The object's id, by which properties refer to it. It is 0 in maps that are too old for ids. */
  id: number;
  /** The object's name, which may be empty. */
  name: string;
  /** The object's class, called its type in most versions of the format. It may be empty. */
  type: string;
  /** The name of its object layer. */
  layer: string;
  /** False if the object, its layer or a group above that is hidden. */
  visible: boolean;
  /** Its corners, in the pixels at which Tiled draws them. */
  points: Point[];
  /** True for a polygon, and false for a polyline. */
  closed: boolean;
  /**
   * Its custom properties by name, those of its template included. Each has its own type, a blank
   * number being 0. Classes are objects, and lists are arrays.
   */
  properties: Record<string, unknown>;
  /** Straight lines through `points`. */
  path: Path<never>;
}

/**
 * What `readTiled` found.
 *
 * @example
 * ```ts
 * import type { TiledContents } from 'wayline/formats';
 *
 * declare const level: TiledContents;
 * const patrols = level.paths.filter(({ layer }) => layer === 'Patrols');
 * ```
 */
export interface TiledContents {
  /** The polylines and polygons, in the order of the file. */
  paths: TiledPath[];
  /** The other objects and layers. */
  skipped: Skipped[];
}
