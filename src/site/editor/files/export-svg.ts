import { createBoard, segmentPath } from 'wayline';
import type { Path } from 'wayline';
import { curveOf } from '../model/curve.js';
import { roadWidth } from '../model/hit.js';
import { tidy } from '../model/numbers.js';
import { nameOf, positionsOf, spaceOf } from '../model/spots.js';
import type { Work } from '../model/types.js';
import { boxAround, cornersOf } from '../model/view.js';
import type { Box } from '../model/view.js';
import { hasPoints } from '../model/work.js';

/** A name as an element. What XML cannot hold at all becomes U+FFFD. */
function title(name: string): string {
  const text = name
    .replace(/[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd')
    .replace(/[<>&]/g, (found) => `&#${found.charCodeAt(0)};`);
  return `<title>${text}</title>`;
}

function line(name: string, path: Path): string {
  return `<path d="${path.toSvg()}">${title(name)}</path>`;
}

function drawing(work: Work, box: Box, stroke: number, elements: string[]): string {
  const margin = work.sprite.width / 2;
  const [width, height] = [box.width, box.height].map((side) => tidy(side + 2 * margin));
  const viewBox = [tidy(box.x - margin), tidy(box.y - margin), width, height].join(' ');
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${viewBox}" width="${width}" height="${height}">
  ${title(work.name)}
  <g fill="none" stroke="#48565a" stroke-width="${tidy(stroke)}" stroke-linecap="round" stroke-linejoin="round">
    ${elements.join('\n    ')}
  </g>
</svg>
`;
}

/** Every path that has a point. There must be one. */
export function pathsSvg(work: Work): string {
  const paths = work.paths.filter(hasPoints);
  const box = boxAround(paths.map(curveOf).flatMap(cornersOf)) as Box;
  const lines = paths.map((path) => line(path.name, curveOf(path)));
  return drawing(work, box, work.sprite.width / 32, lines);
}

export function boardSvg(work: Work): string {
  const board = createBoard(work.board);
  const width = roadWidth(work);
  const roads = board.segments.map((_, seg) => segmentPath(board, seg));
  const lines = roads.map((road, seg) => line(nameOf({ kind: 'segment', seg }), road));
  const dots = positionsOf(board).map((at) => {
    const { x, y, stop, end } = spaceOf(work, at);
    const isBranch = at.kind === 'branch';
    const fill = end ? '#0d9268' : stop ? '#d93a2b' : isBranch ? '#ffcb3d' : '#e9efe6';
    const radius = tidy(width / (isBranch ? 3 : 5));
    return `<circle cx="${x}" cy="${y}" r="${radius}" fill="${fill}" stroke="none">${title(nameOf(at))}</circle>`;
  });
  const box = boxAround([...board.branches, ...roads.flatMap(cornersOf)]) as Box;
  return drawing(work, box, width, [...lines, ...dots]);
}
