// The tools, and the keys that work anywhere in the editor.
import type { IconName } from '../chrome/icons.js';
import type { Editor } from './editor.svelte.js';
import { neighbour } from './model/spots.js';
import { insertAfter } from './model/tools.js';
import type { Tool } from './model/tools.js';
import type { Subject } from './model/types.js';
import { zoomed } from './model/view.js';
import { adjusted } from './model/work.js';

interface ToolButton {
  tool: Tool & IconName;
  label: string;
  key: string;
}

const SELECT: ToolButton = { tool: 'select', label: 'Select', key: 'v' };
const PATH_TOOLS: ToolButton[] = [SELECT, { tool: 'point', label: 'Draw', key: 'd' }];
const BOARD_TOOLS: ToolButton[] = [
  SELECT,
  { tool: 'branch', label: 'Branch', key: 'b' },
  { tool: 'join', label: 'Join', key: 'j' },
  { tool: 'tile', label: 'Tile', key: 't' },
];

export function toolsFor(subject: Subject): ToolButton[] {
  return subject === 'board' ? BOARD_TOOLS : PATH_TOOLS;
}

export function hintFor({ tool, joining }: Editor): string {
  if (joining) return 'Click the branch it leads to. Clicks on the way lay tiles. Esc gives up.';
  return {
    select: 'Drag a point to move it, or the ground to pan. Scroll or pinch to zoom.',
    point: 'Click to add a point, on the curve to insert one, or on the first to close the loop.',
    branch: 'Click to place a branch: a start, fork, merge or end. On a road, it cuts the road.',
    join: 'Click the branch that a segment leaves.',
    tile: 'Click a road to add a tile.',
    background: 'Drag to move the background image.',
  }[tool];
}

export function zoom(editor: Editor, way: 1 | -1): void {
  editor.view = zoomed(editor.view, Math.SQRT2 ** way);
}

export function toggleSnap(editor: Editor): void {
  editor.commit(adjusted(editor.work, 'settings', { snap: !editor.work.settings.snap }));
}

export function insertAfterSelected(editor: Editor): void {
  const outcome = editor.selected && insertAfter(editor.work, editor.selected);
  if (outcome) editor.apply(outcome);
}

export function selectNext(editor: Editor, way: 1 | -1): void {
  editor.reveal(neighbour(editor.work, editor.subject, editor.selected, way));
}

/** Whether a key press or a paste belongs to a text field or a dialog. */
export function isTaken({ target }: Event): boolean {
  const fields = 'dialog, textarea, select, input:is([type=text], [type=number], [type=search])';
  return target instanceof Element && !!target.closest(fields);
}

/** What a key does, if anything. */
export function commandFor(editor: Editor, event: KeyboardEvent): (() => void) | undefined {
  const key = event.key.toLowerCase();
  if (event.ctrlKey || event.metaKey) {
    if (key === 'y' || (key === 'z' && event.shiftKey)) return () => editor.redo();
    return key === 'z' ? () => editor.undo() : undefined;
  }
  if (event.altKey) return undefined;
  const button = toolsFor(editor.subject).find((each) => each.key === key);
  if (button) return () => editor.use(button.tool);
  return {
    n: () => selectNext(editor, 1),
    p: () => selectNext(editor, -1),
    i: () => insertAfterSelected(editor),
    g: () => toggleSnap(editor),
    f: () => editor.fit(),
    '+': () => zoom(editor, 1),
    '=': () => zoom(editor, 1),
    '-': () => zoom(editor, -1),
    delete: () => editor.removeSelected(),
    backspace: () => editor.removeSelected(),
    escape: () => editor.apply({}),
  }[key];
}
