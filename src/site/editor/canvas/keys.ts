import type { Point } from 'wayline';
import type { Editor } from '../editor.svelte.js';
import { decade, minus, plus, times } from '../model/numbers.js';
import { spaceOf } from '../model/spots.js';
import { reshaped } from '../model/transform.js';
import { adjusted } from '../model/work.js';

export const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** In pixels. The reach is less than a step, so that one step leaves a point behind. */
const CROSSHAIR_STEP = 10;
export const CROSSHAIR_REACH = 9;

/** The keys of the canvas itself. Tells whether the key was one of them. */
export function pressOnCanvas(editor: Editor, event: KeyboardEvent): boolean {
  if (event.ctrlKey || event.metaKey) return false;
  const { work, view, subject, spots, selected, tool } = editor;
  const cursor = editor.cursor ?? { x: view.x, y: view.y };
  if (event.key === 'Enter') {
    if (!event.repeat) editor.tap(cursor, CROSSHAIR_REACH);
    return true;
  }
  const arrow = ARROWS[event.key];
  if (!arrow || event.altKey) return false;

  const by = (step: number): Point => {
    const { snap, grid } = work.settings;
    return times(arrow, (snap ? grid : step) * (event.shiftKey ? 10 : 1));
  };
  const nudge = (point: Point): Point => {
    const to = plus(point, by(decade(2 / view.zoom)));
    return work.settings.snap ? editor.place(to) : to;
  };
  if (tool === 'background') {
    editor.commit(adjusted(work, 'background', nudge(work.background)), event.repeat);
  } else if (tool === 'select' && spots.length) {
    const first = spaceOf(work, spots[0]);
    const shift = minus(nudge(first), first);
    editor.commit(reshaped(work, subject, editor.indices, { shift }), event.repeat);
    if (selected) editor.reveal(selected);
  } else {
    editor.pointAt(plus(cursor, by(CROSSHAIR_STEP / view.zoom)));
  }
  return true;
}
