import { readFileSync } from 'node:fs';
import { blankPath, blankWork } from '$site/editor/model/work.js';

export const SAVE_FILE = 'test/editor/fixtures/save-v1.wayline.json';
export const SAVE = readFileSync(SAVE_FILE, 'utf8');
export const SAVE_2 = readFileSync('test/editor/fixtures/save-v2.wayline.json', 'utf8');

/** What the manual says that a version 1 save becomes. */
export function asVersion2(text) {
  const save = JSON.parse(text);
  const { speed } = save.settings;
  const limits = { cruise: false, acceleration: speed, braking: 2 * speed, cornering: speed };
  return {
    ...save,
    version: 2,
    paths: save.paths.map((path) => ({ ...path, authored: 'blend' })),
    settings: { ...save.settings, ...limits, showGrid: true, boardAuthored: 'blend' },
  };
}

/** A name that would break out of a script, a string, a comment or an element. */
export const AWKWARD = `</title></script><img src=x onerror="window.ran=1"> & '\${1}' \`*/\\\u2028`;

export const points = (...pairs) => pairs.map(([x, y]) => ({ x, y }));
export const pathOf = (pairs, more = {}) => ({
  ...blankPath('Path'),
  points: points(...pairs),
  ...more,
});
export const workOf = (more) => ({ ...blankWork(), ...more });

/** The furthest apart that two paths are at the same share of their lengths. */
export function drift(a, b) {
  const others = b.sample({ count: 200 });
  const gaps = a
    .sample({ count: 200 })
    .map(({ x, y }, at) => Math.hypot(x - others[at].x, y - others[at].y));
  return Math.max(...gaps);
}

/** A board of 500 tiles that winds to and fro, shared among some segments. */
export function bigBoard(segmentCount) {
  const each = 500 / segmentCount;
  const place = (step) => {
    const [row, column] = [Math.floor(step / 30), step % 30];
    return { x: 50 * (row % 2 ? 29 - column : column), y: 60 * row + 8 * (step % 2) };
  };
  const range = (length, make) => Array.from({ length }, (_, index) => make(index));
  const branches = range(segmentCount + 1, (idx) => place(idx * (each + 1)));
  branches[segmentCount].end = true;
  const segments = range(segmentCount, (seg) => ({
    from: seg,
    to: seg + 1,
    tiles: range(each, (ti) => place(seg * (each + 1) + ti + 1)),
  }));
  return { branches, segments };
}

/** A sheet of darts that make one turn, on a clear, a plain or a chequered ground. */
export function sheetSvg(
  columns,
  frames,
  { cell: [width, height] = [40, 40], ground, chequered } = {},
) {
  const cells = Array.from({ length: frames }, (_, frame) => {
    const [column, row] = [frame % columns, Math.floor(frame / columns)];
    const square = `<rect width="${width}" height="${height}" fill="hsl(${frame * 97} 70% 60%)"/>`;
    const turn = `translate(${width / 2} ${height / 2}) rotate(${(360 * frame) / frames})`;
    const dart = `<path transform="${turn}" d="M13 0-9 8-9-8z"/>`;
    return `<g transform="translate(${column * width} ${row * height})">${chequered ? square : ''}${dart}</g>`;
  });
  const size = `width="${columns * width}" height="${Math.ceil(frames / columns) * height}"`;
  const back = ground ? `<rect ${size} fill="${ground}"/>` : '';
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size}>${back}${cells.join('')}</svg>`;
}
