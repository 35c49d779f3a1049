import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exportsOf } from '$site/editor/files/exports.js';
import { readSave, writeSave } from '$site/editor/files/save.js';
import { faultsOf } from '$site/editor/model/faults.js';
import { fillFrames } from '$site/editor/model/frames.js';
import { historyOf, MAX_UNDO, record, redo, undo } from '$site/editor/model/history.js';
import { setCurve } from '$site/editor/model/path-edits.js';
import { pulled } from '$site/editor/model/pen.js';
import { layRoads } from '$site/editor/model/roads.js';
import { duplicated } from '$site/editor/model/selection.js';
import { joinNearest, splitAt } from '$site/editor/model/splice.js';
import { indicesOf, nameOf, neighbour, remove, spotsOf } from '$site/editor/model/spots.js';
import { dragged, insertAfter, tapped } from '$site/editor/model/tools.js';
import { transformed } from '$site/editor/model/transform.js';
import { followHeadings, reversed } from '$site/editor/model/turning.js';
import { CURVES } from '$site/editor/model/types.js';
import { panned, visibleBox, zoomed } from '$site/editor/model/view.js';
import { blankWork, withPath } from '$site/editor/model/work.js';
import { points } from './support.js';

function tap(scene, tool, ...pairs) {
  return points(...pairs).reduce((now, at) => {
    const roads = layRoads(now.work.board);
    const {
      work = now.work,
      selected,
      joining,
      advice,
    } = tapped({ ...now, tool, roads }, { at, place: at, reach: 10 });
    return { ...now, work, selected, joining, advice };
  }, scene);
}

const onPath = { work: blankWork(), subject: 0 };
const onBoard = tap({ work: blankWork(), subject: 'board' }, 'branch', [0, 0], [400, 0]);

test('drawing adds at the end, inserts on the curve, and closes at the first point', () => {
  const { work } = tap(onPath, 'point', [0, 0], [200, 0], [100, 6], [200, 200], [2, 2]);
  expect(work.paths[0]).toMatchObject({
    closed: true,
    points: points([0, 0], [100, 0], [200, 0], [200, 200]),
  });
});

test('a join lays a tile for each click on the way, and may return to its own branch', () => {
  const { work } = tap(
    onBoard,
    'join',
    [0, 0],
    [200, 90],
    [400, 0],
    [400, 0],
    [500, 50],
    [500, -50],
    [400, 0],
  );
  expect(work.board.segments).toEqual([
    { from: 0, to: 1, tiles: points([200, 90]) },
    { from: 1, to: 1, tiles: points([500, 50], [500, -50]) },
  ]);
});

test('tiles go on the road in its order, and a branch on a road cuts it', () => {
  const tiled = tap(tap(onBoard, 'join', [0, 0], [400, 0]), 'tile', [300, 9], [100, -9]);
  expect(tap(tiled, 'branch', [200, 5]).work.board.segments).toEqual([
    { from: 0, to: 2, tiles: points([100, 0]) },
    { from: 2, to: 1, tiles: points([300, 0]) },
  ]);
});

test.for(['tile', 'join'])('the %s tool explains a click that does nothing', (tool) => {
  const { work, advice } = tap(onBoard, tool, [200, 200]);
  expect(work).toBe(onBoard.work);
  expect(advice).toMatch(/first/);
});

test('the keyboard’s order goes through branches, then each segment and its tiles', () => {
  const { work } = tap(onBoard, 'join', [0, 0], [200, 90], [400, 0]);
  let item;
  const names = Array.from({ length: 5 }, () => {
    item = neighbour(work, 'board', item, 1);
    return nameOf(item);
  });
  expect(names).toEqual(['Branch 0', 'Branch 1', 'Segment 0', 'Tile 0 of segment 0', 'Branch 0']);
  expect(nameOf(neighbour(work, 'board', undefined, -1))).toBe('Tile 0 of segment 0');
});

test('no run of edits changes its input, or makes work that cannot be saved and exported', () => {
  const freeze = (value) => {
    if (typeof value === 'object' && !Object.isFrozen(value))
      Object.values(Object.freeze(value)).forEach(freeze);
    return value;
  };
  // A coarse grid makes points coincide often.
  const coordinate = fc.integer({ min: 0, max: 3 }).map((step) => step * 60);
  const actions = [
    'add',
    'add',
    'add',
    'join',
    'join',
    'tile',
    'drag',
    'insert',
    'remove',
    'fill',
    'reverse',
    'split',
    'weld',
    'pull',
    'rotate',
    'duplicate',
    ...CURVES,
  ];
  const step = (scene, [action, x, y]) => {
    const { work, subject, selected } = scene;
    const done = (next) => ({
      subject,
      work: followHeadings(work, next),
      selected: neighbour(next, subject, undefined, x ? 1 : -1),
    });
    if (action === 'fill') return done(fillFrames(work, subject));
    const some = spotsOf(work, subject).slice(x / 60);
    if (action === 'rotate')
      return done(
        transformed(work, subject, indicesOf(work, subject, some), {
          angle: y,
          scale: { x: -1, y: 1 },
        }),
      );
    if (action === 'duplicate' && some.length)
      return done(duplicated(work, subject, some.slice(0, 3), { x, y }).work);
    if (action === 'remove' && selected) return done(remove(work, selected));
    if (action === 'insert' && selected) return done(insertAfter(work, selected)?.work ?? work);
    if (action === 'drag' && selected && selected.kind !== 'segment')
      return done(dragged(work, { spot: selected }, { x, y }));
    if (subject === 'board')
      return tap(scene, ['join', 'tile'].includes(action) ? action : 'branch', [x, y]);
    if (action === 'reverse') return done(reversed(work, 0));
    if (action === 'weld') return done(joinNearest(work, 0).work ?? work);
    if (action === 'split' && some.length)
      return done(splitAt(work, 0, some[0].index).work ?? work);
    if (action === 'pull' && some.length)
      return done(withPath(work, 0, pulled(work.paths[0], some[0].index, 'out', { x, y }, x > y)));
    if (CURVES.includes(action)) return done(withPath(work, 0, setCurve(work.paths[0], action)));
    return tap(scene, 'point', [x, y]);
  };
  const steps = fc.array(fc.tuple(fc.constantFrom(...actions), coordinate, coordinate), {
    maxLength: 30,
    size: 'max',
  });

  fc.assert(
    fc.property(fc.constantFrom(0, 'board'), steps, (subject, list) => {
      const { work } = list.reduce((scene, each) => step(freeze(scene), each), {
        work: blankWork(),
        subject,
      });
      expect(readSave(writeSave(work))).toEqual(JSON.parse(JSON.stringify(work)));
      faultsOf(work, subject);
      for (const { write } of exportsOf(work, subject))
        expect(write()).not.toMatch(/NaN|undefined|null/);
    }),
    { numRuns: 300, seed: 1 },
  );
});

test('undo and redo retrace steps, a merged step counts once, and a new step ends the future', () => {
  const history = record(record(record(historyOf('a'), 'b'), 'c'), 'd', true);
  expect(undo(history).present).toBe('b');
  expect(undo(undo(undo(history))).present).toBe('a');
  expect(redo(undo(history))).toEqual(history);
  expect(redo(record(undo(history), 'e')).present).toBe('e');
});

test('history forgets its oldest steps', () => {
  const long = Array.from({ length: MAX_UNDO + 5 }).reduce(
    (now, _, at) => record(now, at + 1),
    historyOf(0),
  );
  expect(long.past[0]).toBe(5);
});

test('zooming holds the point under the pointer, and panning follows it', () => {
  const size = { width: 200, height: 100 };
  const view = zoomed({ x: 100, y: 50, zoom: 1 }, 2, { x: 0, y: 0 });
  expect(visibleBox(view, size)).toEqual({ x: 0, y: 0, width: 100, height: 50 });
  expect(visibleBox(panned(view, { x: 20, y: -10 }), size)).toMatchObject({ x: -10, y: 5 });
});
