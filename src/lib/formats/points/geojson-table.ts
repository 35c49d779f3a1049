import { describe } from '../../core/errors.js';
import { fault } from '../faults.js';
import { partsOf, showPart, type Part } from '../geojson.js';
import type { Tree } from '../text/json.js';
import { chooseColumns } from './columns.js';
import { fromItems } from './json-rows.js';
import type { Request, Table } from './table.js';

const MOST_LISTED = 6;

/** The one line or outline of a GeoJSON file as a table. A file of points alone gives them all. */
export function geoJsonTable(tree: Tree, request: Request): Table {
  const { parts, skipped } = partsOf(tree);
  const filled = parts.filter(({ positions }) => positions.length);
  const lines = filled.filter(({ kind }) => kind === 'line' || kind === 'outline');
  const used = new Set(lines.length ? [chooseLine(lines, request.part)] : filled);
  if (!used.size) fault(1, 'The GeoJSON holds no positions.');
  for (const part of parts.filter((one) => !used.has(one))) {
    skipped.push({ what: showPart(part), reason: whyUnused(part), line: part.line });
  }

  const positions = [...used].flatMap((part) => part.positions);
  const [header, rows] = fromItems(positions, tree.lines, request);
  if (!rows.length) fault(header?.line ?? 1, 'The GeoJSON holds no positions.');
  const inOrder = {
    x: request.x ?? (request.y === 0 ? 1 : 0),
    y: request.y ?? (request.x === 1 ? 0 : 1),
  };
  const columns = chooseColumns(header, rows, header ? request : inOrder);
  return { names: header?.cells ?? [], rows, columns, usualDecimal: '.', skipped };
}

function chooseLine(lines: Part[], asked: string | number | undefined): Part {
  const found = lines.filter(
    ({ name }, at) => asked === undefined || asked === name || asked === at,
  );
  if (found.length === 1) return found[0];
  const choices = lines
    .slice(0, MOST_LISTED)
    .map((part, at) => `${at}: ${showPart(part)}`)
    .join(', ');
  if (!found.length) fault(1, `The GeoJSON has no part ${describe(asked)}. It has ${choices}.`);
  const message = `The GeoJSON has ${lines.length} lines (${choices}). Choose with the option part, or read them all with readTracks.`;
  return fault(found[1].line, message, 'ambiguous-file');
}

function whyUnused({ kind, positions }: Part): string {
  if (!positions.length) return 'It has no points.';
  return kind === 'hole' ? 'It is a hole in a polygon.' : 'It is not the line that was read.';
}
