import { parseSvgPath } from 'wayline';
import type { Board, Path, Point } from 'wayline';
import { readBoard, readSvg, readTiled } from 'wayline/formats';
import type { Skipped } from 'wayline/formats';
import { curveOf } from '../model/curve.js';
import { counted } from '../model/lists.js';
import { MAX_COORDINATE } from '../model/numbers.js';
import { layRoads } from '../model/roads.js';
import type { DrawnPath, Origin, Picture, Work } from '../model/types.js';
import { blankPath } from '../model/work.js';
import { editablePaths } from './editable.js';
import { objectsIn, readOwnList } from './point-list.js';
import { readTable } from './read-table.js';
import type { TableOptions } from './read-table.js';
import { readSave } from './save.js';
import { formatOf } from './sniff.js';
import type { Format } from './sniff.js';
import { messageOf, textOf } from './text.js';
import { pathsOfTracks } from './tracks.js';

/** The most points of a path, or spaces of a board, that an import may bring. */
export const MAX_IMPORTED = 10_000;

export interface Source {
  name: string;
  content: string | Uint8Array;
  /** Tiled object templates that came with it, by file name. */
  templates?: Record<string, Uint8Array>;
}

export interface ImportOptions extends TableOptions {
  /** The origins of tracks that are in the work already. */
  origins?: readonly Origin[];
}

/** What a file holds. Nothing of it is in the work until the user takes it. */
export type Found =
  | { kind: 'paths'; paths: DrawnPath[]; notes: string[]; skipped: string[] }
  | { kind: 'board'; board: Board }
  | { kind: 'save'; work: Work }
  | { kind: 'picture'; picture: Picture }
  | { kind: 'fault'; message: string };

export function readSource(
  source: Source,
  options: ImportOptions = {},
): { format: Format; found: Found } {
  const format = formatOf(textOf(source.content, false));
  try {
    return { format, found: READERS[format](source, options) };
  } catch (error) {
    return { format, found: { kind: 'fault', message: messageOf(error) } };
  }
}

const READERS: Record<Format, (source: Source, options: ImportOptions) => Found> = {
  save: ({ content }) => ({ kind: 'save', work: readSave(content) }),

  board({ content }) {
    const board = readBoard(content);
    const spaces = [...board.branches, ...board.segments.flatMap(({ tiles }) => tiles)];
    const message = refusalOf(spaces, 'space');
    if (message) return { kind: 'fault', message };
    layRoads(board);
    return { kind: 'board', board };
  },

  svg({ content }) {
    const { paths, skipped } = readSvg(content);
    const named = paths.map(({ label, id, tag, path }, index): [string, Path] => [
      label ?? id ?? `${tag} ${index + 1}`,
      path,
    ]);
    return shapes(named, skipped);
  },

  pathData: ({ name, content }) => shapes([[stem(name), parseSvgPath(textOf(content, true))]], []),

  tiled({ content, templates }) {
    const { paths, skipped } = readTiled(content, { templates });
    const drawn = paths.map(({ id, name, points, closed }): DrawnPath => {
      return { ...blankPath(name || `Object ${id}`), curve: 'polyline', closed, points };
    });
    const notes = ['Layers, classes and custom properties are not kept.'];
    if (skipped.some(({ reason }) => reason.includes('template'))) {
      notes.push('To read objects made from templates, pick or drop those files with the map.');
    }
    return offer(drawn, notes, skipped);
  },

  tracks({ name, content }, { origins = [], curve }) {
    const smooth = curve === 'catmullRom';
    const { paths, notes, skipped } = pathsOfTracks(
      stem(name),
      content,
      origins,
      smooth ? curve : 'polyline',
    );
    return offer(paths, notes, skipped);
  },

  code: () => ({
    kind: 'fault',
    message:
      'This is code, which the editor does not read. Import the Points, the Board JSON or a save instead.',
  }),

  ownPoints({ content }) {
    const { path, dropped } = readOwnList(objectsIn(textOf(content, true)) ?? []);
    const note = dropped.length
      ? `These fields are not kept: ${dropped.join(', ')}.`
      : 'It comes back as it was exported.';
    return offer([path], [note], []);
  },

  points({ name, content }, { x, y, decimal, delimiter, curve }) {
    const { path, notes, skipped } = readTable(stem(name), content, {
      x,
      y,
      decimal,
      delimiter,
      curve,
    });
    return offer([path], notes, skipped);
  },
};

function stem(name: string): string {
  return name.replace(/(?<=.)\.\w+$/, '');
}

/** Why the editor cannot take these points, if it cannot. */
function refusalOf(points: readonly Point[], what: string): string | undefined {
  if (points.length > MAX_IMPORTED) {
    return `It has ${counted(points.length, what)}, and the editor takes ${counted(MAX_IMPORTED, what)}.`;
  }
  const far = points.find(({ x, y }) => Math.max(Math.abs(x), Math.abs(y)) > MAX_COORDINATE);
  return far && `It has a ${what} at (${far.x}, ${far.y}), and the editor reaches to ±1e9.`;
}

function shapes(named: [name: string, path: Path][], skipped: Skipped[]): Found {
  const paths = named.flatMap(([name, path]) => editablePaths(path, name));
  const tolerance = named.reduce((most, [, path]) => Math.max(most, path.tolerance), 0);
  const notes = [
    `Lines and curves keep their shape. Arcs and circles become Bézier curves, true to ${Number(tolerance.toPrecision(2))} units.`,
    'Colours and stroke widths are not kept, and SVG holds no frames or data. A shape that ends where it starts is closed.',
  ];
  if (paths.length > named.length)
    notes.push('A shape with gaps is listed as a path for each part.');
  return offer(paths, notes, skipped);
}

function offer(all: DrawnPath[], notes: string[], left: Skipped[]): Found {
  const paths: DrawnPath[] = [];
  const skipped: string[] = [];
  for (const path of all) {
    const refusal = refusalOf(path.points, 'point');
    if (refusal) skipped.push(`${path.name}: ${refusal}`);
    else paths.push(path);
  }
  // Whatever the library cannot measure is refused here, and not when it is drawn.
  paths.forEach(curveOf);
  for (const { line, what, reason } of left) skipped.push(`Line ${line}, ${what}: ${reason}`);
  return { kind: 'paths', paths, notes, skipped };
}
