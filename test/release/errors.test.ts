import { lastValueFrom, of } from 'rxjs';
import { expect, test } from 'vitest';
import * as w from 'wayline';
import { readBoard, readPoints, readSvg } from 'wayline/formats';
import { released } from './released.js';

const board = readBoard(released('exported.board.json'));
const branch = (idx) => ({ kind: 'branch', idx });

const CAUSES = {
  'invalid-argument': () => w.polyline([[0, NaN]]),
  'unknown-option': () => w.arcLength({ sped: 1 }),
  'invalid-path-data': () => w.parseSvgPath('M0 0L10'),
  'invalid-board': () => w.createBoard({ ...board, segments: [{ from: 0, to: 9, tiles: [] }] }),
  'invalid-route': () => w.routePath(board, [branch(0), branch(3)]),
  'invalid-choice': () => w.walk(board, branch(0), 5, () => 0),
  'invalid-tick': () => lastValueFrom(w.svgPath('M0 0h9').pipe(w.arcLength({ clock: of(-1) }))),
  'limit-exceeded': () => w.parseSvgPath('M0 0h9').sample({ spacing: 1e-12 }),
  'invalid-file': () => readSvg('<svg><path></svg>'),
  'ambiguous-file': () => readPoints('x\ty\n1,250\t3,500'),
  'unsupported-version': () => readBoard('{ "version": 999, "branches": [], "segments": [] }'),
};

test.for(Object.entries(CAUSES))('what caused %s in 0.1.0 still does', async ([code, cause]) => {
  const outcome = Promise.resolve().then(cause);
  await expect(outcome).rejects.toBeInstanceOf(w.WaylineError);
  await expect(outcome).rejects.toMatchObject({ name: 'WaylineError', code });
});

test('every code of 0.1.0 has a cause above', () => {
  const [, union] = /type WaylineErrorCode = (.*);/.exec(released('api-report.txt'));
  expect(Object.keys(CAUSES)).toEqual(union.replaceAll("'", '').split(' | '));
});
