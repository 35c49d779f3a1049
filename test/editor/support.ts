import { readFileSync } from 'node:fs';
import { blankPath, blankWork } from '$site/editor/model/work.js';

export const SAVE_FILE = 'test/editor/fixtures/save-v1.wayline.json';
export const SAVE = readFileSync(SAVE_FILE, 'utf8');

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
