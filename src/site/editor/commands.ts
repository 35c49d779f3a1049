// What the buttons and the keys do.
import { tick } from 'svelte';
import type { Point } from 'wayline';
import type { Editor } from './editor.svelte.js';
import { pixelsOf } from './files/browser-files.js';
import { minus } from './model/numbers.js';
import { indexOfEnd, setClosed, setCorner } from './model/path-edits.js';
import { pulled } from './model/pen.js';
import { duplicated, removeAll, united } from './model/selection.js';
import { joinNearest, splitAt } from './model/splice.js';
import { isSpot, neighbour, remove, spaceOf, spotsOf } from './model/spots.js';
import { setSheet } from './model/sprite-edits.js';
import { insertAfter } from './model/tools.js';
import { transformed } from './model/transform.js';
import type { Transform } from './model/transform.js';
import type { DrawnPath, End, Picture } from './model/types.js';
import { centreOf, zoomed } from './model/view.js';
import { adjusted, hasPoints, withPath } from './model/work.js';

/** How far a copy lies from its original, in pixels. */
const COPY_OFFSET = 24;

export function zoom(editor: Editor, way: 1 | -1): void {
  editor.view = zoomed(editor.view, Math.SQRT2 ** way);
}

export function toggleSnap(editor: Editor): void {
  editor.commit(adjusted(editor.work, 'settings', { snap: !editor.work.settings.snap }));
}

export function toggleGrid(editor: Editor): void {
  editor.commit(adjusted(editor.work, 'settings', { showGrid: !editor.work.settings.showGrid }));
}

export async function loadSheet(editor: Editor, sheet: Picture | undefined): Promise<void> {
  const pixels = sheet && (await pixelsOf(sheet));
  editor.commit(setSheet(editor.settled, sheet, pixels));
  editor.panel = 'Facing';
  await tick();
  document.getElementById('editor-sheet')?.scrollIntoView({ block: 'nearest' });
}

export function selectNext(editor: Editor, way: 1 | -1): void {
  editor.reveal(neighbour(editor.work, editor.subject, editor.selection.at(-1), way));
}

/** Adds the spot after or before the one that was selected last. */
export function selectMore(editor: Editor, way: 1 | -1): void {
  const { work, subject, spots } = editor;
  let next = neighbour(work, subject, editor.selection.at(-1), way);
  while (next && !isSpot(next)) next = neighbour(work, subject, next, way);
  if (!next) return;
  const others = united([next], spots).slice(1);
  editor.reveal(next);
  editor.selectMany([...others, next]);
}

export function selectAll(editor: Editor): void {
  const spots = spotsOf(editor.work, editor.subject);
  if (!spots.length) return;
  editor.use('select');
  editor.selectMany(spots);
}

export function insertAfterSelected(editor: Editor): void {
  const outcome = editor.selected && insertAfter(editor.work, editor.selected);
  if (outcome) editor.apply(outcome);
}

export function removeSelected(editor: Editor): void {
  const { work, subject, selected, spots, growing } = editor;
  if (selected) editor.apply({ work: remove(work, selected), growing });
  else if (spots.length) editor.apply({ work: removeAll(work, subject, spots) });
}

export function duplicate(editor: Editor): void {
  const { work, subject, spots, view } = editor;
  if (!spots.length) return;
  const step = work.settings.snap ? work.settings.grid : COPY_OFFSET / view.zoom;
  editor.apply(duplicated(work, subject, spots, editor.place({ x: step, y: step })));
  editor.use('select');
}

/** Transforms the selection about its middle. */
export function transform(editor: Editor, how: Transform): void {
  const { work, subject, indices, bounds } = editor;
  if (bounds)
    editor.commit(transformed(work, subject, indices, { about: centreOf(bounds), ...how }));
}

export function flip(editor: Editor, axis: keyof Point): void {
  transform(editor, { scale: { x: 1, y: 1, [axis]: -1 } });
}

export function rotate(editor: Editor, degrees: number): void {
  transform(editor, { angle: (degrees * Math.PI) / 180 });
}

export function scale(editor: Editor, factor: number): void {
  transform(editor, { scale: { x: factor, y: factor } });
}

export function drawFrom(editor: Editor, end: End): void {
  const { path, subject } = editor;
  if (subject === 'board' || !path || !hasPoints(path)) return;
  editor.use('point');
  editor.reveal({ kind: 'point', path: subject, index: indexOfEnd(path, end) });
}

export function splitAtSelected(editor: Editor): void {
  const { work, selected } = editor;
  if (selected?.kind === 'point') editor.apply(splitAt(work, selected.path, selected.index));
  else editor.advice = 'Select the point to split at.';
}

export function joinPaths(editor: Editor): void {
  const { work, subject, selected } = editor;
  const index = selected?.kind === 'point' ? selected.index : undefined;
  if (subject !== 'board') editor.apply(joinNearest(work, subject, index));
}

export function toggleLoop(editor: Editor): void {
  const { work, subject, path } = editor;
  if (subject !== 'board' && path)
    editor.commit(withPath(work, subject, setClosed(path, !path.closed)));
}

function changeSelectedPoint(
  editor: Editor,
  change: (path: DrawnPath, index: number) => DrawnPath,
): void {
  const { work, selected } = editor;
  if (selected?.kind !== 'point') return;
  editor.commit(withPath(work, selected.path, change(work.paths[selected.path], selected.index)));
}

export function toggleCorner(editor: Editor): void {
  changeSelectedPoint(editor, (path, index) => setCorner(path, index, !path.points[index].corner));
}

/** The keyboard's pen: pulls the selected point's leading handle to the crosshair. */
export function pullToCursor(editor: Editor, breaks: boolean): void {
  const { work, cursor, growing, selected } = editor;
  if (!cursor || selected?.kind !== 'point') return;
  const point = spaceOf(work, selected);
  const offset = minus(editor.placeFrom(point, cursor), point);
  const side = growing === 'start' ? 'in' : 'out';
  changeSelectedPoint(editor, (path, index) => pulled(path, index, side, offset, breaks));
}
