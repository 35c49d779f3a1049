// What a drag does, by where it begins. Each is a draft until it is dropped, and one step to undo.
import type { Point } from 'wayline';
import type { Editor } from '../editor.svelte.js';
import { cageOf, rotation, scaling } from '../model/cage.js';
import type { CageGrip } from '../model/cage.js';
import { closest, gripAt } from '../model/hit.js';
import type { Grip } from '../model/hit.js';
import { gap, minus, plus } from '../model/numbers.js';
import { pulled } from '../model/pen.js';
import { spotsIn, united } from '../model/selection.js';
import { spaceOf } from '../model/spots.js';
import { dragged, tapped } from '../model/tools.js';
import { reshaped, transformed } from '../model/transform.js';
import type { Transform } from '../model/transform.js';
import type { Side, Spot, Work } from '../model/types.js';
import { boxAround, holds } from '../model/view.js';
import type { Box } from '../model/view.js';
import { adjusted, withPath } from '../model/work.js';

export interface Drag {
  move(to: Point): void;
  drop(): void;
}

type Target =
  | { kind: 'grip'; grip: Grip }
  | { kind: 'cage'; grip: CageGrip; bounds: Box }
  | { kind: 'selection'; anchor: Point }
  | { kind: 'ground' };

function targetAt(editor: Editor, at: Point, pixels: number): Target {
  const { view, bounds, spots, tool, work } = editor;
  const reach = pixels / view.zoom;
  const grip = gripAt(editor, at, reach, tool === 'point');
  if (tool === 'select' && bounds && spots.length > 1) {
    const { box, grips } = cageOf(bounds, view.zoom);
    const onCage = closest(grips, (each) => gap(each.at, at), grip ? gap(grip.at, at) : reach);
    if (onCage) return { kind: 'cage', grip: onCage, bounds };
    if (grip && !grip.side && editor.isSelected(grip.spot))
      return { kind: 'selection', anchor: grip.at };
    const isInside = !grip && holds(box, at) && !editor.modifiers.adds;
    if (isInside) return { kind: 'selection', anchor: spaceOf(work, spots[0]) };
  }
  return grip ? { kind: 'grip', grip } : { kind: 'ground' };
}

/** The CSS cursor that tells what a drag from a point would do. */
export function cursorAt(editor: Editor, at: Point, pixels: number): string {
  if (editor.keys.space) return 'grab';
  if (editor.tool === 'background') return 'move';
  const target = targetAt(editor, at, pixels);
  if (target.kind === 'ground') return editor.tool === 'select' ? 'default' : 'crosshair';
  return target.kind === 'cage' ? 'pointer' : 'move';
}

/** The drag that begins at a point, or nothing if it should pan. */
export function beginDrag(
  editor: Editor,
  from: Point,
  pixels: number,
  isFinger: boolean,
): Drag | undefined {
  const { tool, settled, modifiers } = editor;
  /** Where something that was at `start` has been dragged to. */
  const carried = (start: Point, to: Point): Point => plus(start, minus(to, from));

  if (tool === 'background') {
    return drafting(editor, (to) =>
      adjusted(settled, 'background', editor.place(carried(settled.background, to))),
    );
  }
  const target = targetAt(editor, from, pixels);
  switch (target.kind) {
    case 'grip': {
      const { spot, side, at } = target.grip;
      editor.select(spot);
      if (modifiers.breaks && !side && spot.kind === 'point')
        return pulling(editor, settled, spot, 'out', false);
      const pivot = spaceOf(settled, spot);
      return drafting(editor, (to) => {
        const breaks = editor.modifiers.breaks;
        return dragged(settled, target.grip, editor.placeFrom(pivot, carried(at, to)), breaks);
      });
    }
    case 'selection': {
      const { anchor } = target;
      return transforming(editor, (to) => ({
        shift: minus(editor.placeFrom(anchor, carried(anchor, to)), anchor),
      }));
    }
    case 'cage': {
      const { bounds, grip } = target;
      return transforming(editor, (to) => {
        const held = editor.modifiers.holdsAngle;
        if (!grip.corner) return rotation(bounds, from, to, held);
        return scaling(bounds, grip.corner, editor.place(carried(grip.corner, to)), held);
      });
    }
    case 'ground':
      if (tool === 'point') return penning(editor, from, pixels);
      return tool === 'select' && (modifiers.adds || !isFinger) ? boxing(editor, from) : undefined;
  }
}

function drafting(editor: Editor, workAt: (to: Point) => Work): Drag {
  return {
    move(to) {
      editor.draft = workAt(to);
    },
    drop: () => editor.commit(editor.work),
  };
}

/** Frames are turned only at the drop, since that measures the whole path. */
function transforming(editor: Editor, transformAt: (to: Point) => Transform): Drag {
  const { settled, subject, indices } = editor;
  let transform: Transform = {};
  return {
    move(to) {
      transform = transformAt(to);
      editor.draft = reshaped(settled, subject, indices, transform);
    },
    drop: () => editor.commit(transformed(settled, subject, indices, transform)),
  };
}

function penning(editor: Editor, from: Point, pixels: number): Drag | undefined {
  const { work, selected, growing, placed } = tapped(editor, editor.aim(from, pixels));
  if (!placed || !work || selected?.kind !== 'point') return undefined;
  editor.select(selected);
  return pulling(
    editor,
    work,
    selected,
    growing === 'start' && !selected.index ? 'in' : 'out',
    true,
  );
}

/** Each move builds on the last, so that breaking the pair leaves the other handle where it had got to. */
function pulling(
  editor: Editor,
  work: Work,
  spot: Spot & { kind: 'point' },
  side: Side,
  mayBreak: boolean,
): Drag {
  let path = work.paths[spot.path];
  const point = path.points[spot.index];
  return drafting(editor, (to) => {
    const offset = minus(editor.placeFrom(point, to), point);
    path = pulled(path, spot.index, side, offset, mayBreak && editor.modifiers.breaks);
    return withPath(work, spot.path, path);
  });
}

function boxing(editor: Editor, from: Point): Drag {
  const kept = editor.modifiers.adds ? editor.spots : [];
  return {
    move(to) {
      editor.marquee = boxAround([from, to]);
    },
    drop() {
      const { work, subject, marquee } = editor;
      if (marquee) editor.selectMany(united(kept, spotsIn(work, subject, marquee)));
      editor.marquee = undefined;
    },
  };
}
