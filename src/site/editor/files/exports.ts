import { writeBoard } from 'wayline/formats';
import { argumentsOf, curveOf } from '../model/curve.js';
import { positionsOf, spaceOf } from '../model/spots.js';
import type { DrawnPath, Subject, Work } from '../model/types.js';
import { hasPoints } from '../model/work.js';
import { allPathsCode, boardCode, pathCode } from './export-code.js';
import { boardSvg, pathsSvg } from './export-svg.js';
import { writePointList } from './point-list.js';
import { SPACE_COLUMNS } from './read-table.js';
import { fileName } from './text.js';
import { geoJsonOf } from './tracks.js';

export interface Export {
  label: string;
  file: string;
  /** What it holds, and what it leaves out. */
  note: string;
  write: () => string;
}

const MAX_SAMPLES = 100_000;
const RUNS =
  'It runs as pasted, in a browser or in Node, with wayline and rxjs installed. Images are left out.';

/** The ways to export a path or the board: none while it is empty. */
export function exportsOf(work: Work, subject: Subject): Export[] {
  if (subject === 'board') return work.board.branches.length ? boardExports(work) : [];
  return hasPoints(work.paths[subject]) ? pathExports(work, work.paths[subject]) : [];
}

/** Numbers and fixed words only: a name could be taken for a formula by a spreadsheet. */
function csv(columns: string[], rows: object[]): string {
  const cells = rows.map((row) => columns.map((key) => row[key as keyof typeof row] ?? ''));
  return [columns, ...cells].map((row) => `${row.join(',')}\n`).join('');
}

function pathExports(work: Work, path: DrawnPath): Export[] {
  const [, options] = argumentsOf(path);
  const curve = curveOf(path);
  const spacing = Math.max(work.settings.marks, curve.length / MAX_SAMPLES);
  const what = path.curve === 'bezier' ? 'points and their controls' : 'points';
  return [
    {
      label: 'TypeScript',
      file: fileName(path.name, 'ts'),
      note: `This path, with the test car's pace, facing and riders. A point's name, wait and data are its waypoint's data. ${RUNS}`,
      write: () => pathCode(work, path),
    },
    {
      label: 'All paths',
      file: fileName(work.name, 'ts'),
      note: `Every path in one TypeScript module, keyed by name. A name that is used twice gets a number. ${RUNS}`,
      write: () => allPathsCode(work),
    },
    {
      label: 'Points',
      file: fileName(path.name, 'json'),
      note: `The ${what}, for ${path.curve}(points, ${JSON.stringify(options)}). The first also describes the path, so Import brings it back as it was.`,
      write: () => writePointList(path),
    },
    {
      label: 'Even points',
      file: fileName(path.name, 'csv'),
      note: `A pose every ${spacing} units along the curve, for tools that know no curves. The shape between them, and the frames, names and data of points, are left out.`,
      write() {
        const poses = curve.sample({ spacing });
        const end = curve.at(curve.length);
        // A loop's end repeats its start, which is how a table says that it is closed.
        const isShort = (poses.length - 1) * spacing < curve.length - curve.tolerance;
        return csv(['x', 'y', 'heading'], [...(isShort ? poses : poses.slice(0, -1)), end]);
      },
    },
    {
      label: 'SVG',
      file: fileName(work.name, 'svg'),
      note: 'The exact curve and the name of every path. The frames, names and data of points, the riders and the images are left out.',
      write: () => pathsSvg(work),
    },
    ...geoExports(path),
  ];
}

function geoExports(path: DrawnPath): Export[] {
  const { origin } = path;
  if (!origin) return [];
  const note =
    'The line on the globe, and its name. A curve becomes short lines. The frames, names and data of points are left out.';
  return [
    {
      label: 'GeoJSON',
      file: fileName(path.name, 'geojson'),
      note,
      write: () => geoJsonOf(path, origin),
    },
  ];
}

function boardExports(work: Work): Export[] {
  const { name, board } = work;
  return [
    {
      label: 'Board JSON',
      file: fileName(name, 'board.json'),
      note: 'The whole board, with any data and fields of your own, for readBoard. The sprite, the riders and what happens between two frames are left out.',
      write: () => writeBoard(board),
    },
    {
      label: 'TypeScript',
      file: fileName(name, 'ts'),
      note: `The whole board, with the facing, the riders and a first spin. ${RUNS}`,
      write: () => boardCode(work),
    },
    {
      label: 'Points',
      file: fileName(name, 'csv'),
      note: 'A row for each branch and tile. Which branches are joined, and any data, are left out.',
      write: () =>
        csv(
          SPACE_COLUMNS,
          positionsOf(board).map((at) => {
            const { x, y, frame, stop, end } = spaceOf(work, at);
            return { x, y, frame, stop, end, ...at };
          }),
        ),
    },
    {
      label: 'SVG',
      file: fileName(name, 'svg'),
      note: 'A drawing of the roads and spaces, to paint over. It cannot be imported as a board.',
      write: () => boardSvg(work),
    },
  ];
}
