// The keys that work anywhere in the editor. The list that `?` shows is made from the same table.
import { ARROWS, pressOnCanvas } from './canvas/keys.js';
import * as commands from './commands.js';
import type { Editor } from './editor.svelte.js';
import { toolsFor } from './toolbox.js';

type Command = (editor: Editor) => void;

export interface Binding {
  /** What it says in the list. */
  does: string;
  /** By key. A key with no command is the canvas's own, or goes with the pointer. */
  keys: Record<string, Command | undefined>;
  /** Other keys for the same, which are not listed. */
  also?: Record<string, Command>;
  pathsOnly?: true;
}

/** In degrees. */
const TURN = 15;
const GROWTH = 1.1;

const undo: Command = (editor) => editor.undo();
const redo: Command = (editor) => editor.redo();
const zoomIn: Command = (editor) => commands.zoom(editor, 1);
const named = (...keys: string[]): Binding['keys'] =>
  Object.fromEntries(keys.map((key) => [key, undefined]));

export const KEYMAP: Record<string, Binding[]> = {
  Drawing: [
    { does: 'Select, Draw; on a board, Branch, Join, Tile', keys: named('V', 'D', 'B', 'J', 'T') },
    { does: 'Move the crosshair, and click there', keys: named('Arrows', 'Enter') },
    {
      does: 'With a click, a drag or Enter: hold an angle, or break the pair of handles',
      keys: named('Shift', 'Alt'),
    },
    {
      does: 'Pull the handles to the crosshair; at a held angle; one alone',
      keys: {
        H: (editor) => commands.pullToCursor(editor, false),
        'Shift+H': (editor) => commands.pullToCursor(editor, false),
        B: (editor) => commands.pullToCursor(editor, true),
      },
      also: { 'Shift+B': (editor) => commands.pullToCursor(editor, true) },
      pathsOnly: true,
    },
    {
      does: 'Carry on from the start, or the end',
      keys: {
        Home: (editor) => commands.drawFrom(editor, 'start'),
        End: (editor) => commands.drawFrom(editor, 'end'),
      },
      pathsOnly: true,
    },
    {
      does: 'Make a corner, or close the loop',
      keys: { C: commands.toggleCorner, L: commands.toggleLoop },
      pathsOnly: true,
    },
    {
      does: 'Split at the point, or join the nearest path',
      keys: { S: commands.splitAtSelected, J: commands.joinPaths },
      pathsOnly: true,
    },
    { does: 'Insert after the selection', keys: { I: commands.insertAfterSelected } },
  ],
  Selecting: [
    {
      does: 'Select the next, or the previous',
      keys: {
        N: (editor) => commands.selectNext(editor, 1),
        P: (editor) => commands.selectNext(editor, -1),
      },
    },
    {
      does: 'Add it to the selection',
      keys: {
        'Shift+N': (editor) => commands.selectMore(editor, 1),
        'Shift+P': (editor) => commands.selectMore(editor, -1),
      },
    },
    {
      does: 'Select all, or nothing',
      keys: { 'Ctrl+A': commands.selectAll, Escape: (editor) => editor.apply({}) },
    },
    { does: 'Move, with Select; ten times as far with Shift', keys: named('Arrows') },
    {
      does: `Rotate by ${TURN}°`,
      keys: {
        '[': (editor) => commands.rotate(editor, -TURN),
        ']': (editor) => commands.rotate(editor, TURN),
      },
    },
    {
      does: 'Shrink, or grow',
      keys: {
        '<': (editor) => commands.scale(editor, 1 / GROWTH),
        '>': (editor) => commands.scale(editor, GROWTH),
      },
    },
    {
      does: 'Flip horizontally, or vertically',
      keys: {
        X: (editor) => commands.flip(editor, 'x'),
        Y: (editor) => commands.flip(editor, 'y'),
      },
    },
    {
      does: 'Duplicate, or delete',
      keys: { 'Ctrl+D': commands.duplicate, Delete: commands.removeSelected },
      also: { Backspace: commands.removeSelected },
    },
  ],
  'View and history': [
    {
      does: 'Zoom in, zoom out, or fit',
      keys: {
        '+': zoomIn,
        '-': (editor) => commands.zoom(editor, -1),
        F: (editor) => editor.fit(),
      },
      also: { '=': zoomIn },
    },
    { does: 'Pan, with a drag', keys: named('Space') },
    {
      does: 'Snap to the grid, or hide it',
      keys: { G: commands.toggleSnap, 'Shift+G': commands.toggleGrid },
    },
    {
      does: 'Undo, or redo',
      keys: { 'Ctrl+Z': undo, 'Ctrl+Shift+Z': redo },
      also: { 'Ctrl+Y': redo },
    },
    { does: 'Show this list', keys: { '?': (editor) => (editor.dialog = 'keys') } },
  ],
};

const TEXT_FIELDS = 'textarea, input:is([type=text], [type=number], [type=search])';

function isWithin({ target }: Event, selector: string): boolean {
  return target instanceof Element && !!target.closest(selector);
}

/** Whether a key press or a paste belongs to a text field or a dialog. */
export function isTaken(event: Event): boolean {
  return isWithin(event, `dialog, ${TEXT_FIELDS}`);
}

/** A key press as the table spells it. A symbol may need Shift or AltGr just to be typed. */
function chordOf({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): string {
  const ctrl = metaKey || (ctrlKey && !altKey) ? 'Ctrl+' : '';
  const isLetter = /^[a-z]$/i.test(key);
  if (!isLetter && key.length === 1) return ctrl + key;
  const shift = isLetter && shiftKey ? 'Shift+' : '';
  return ctrl + (altKey ? 'Alt+' : '') + shift + (isLetter ? key.toUpperCase() : key);
}

function lookUp(editor: Editor, chord: string): Command | undefined {
  const button = toolsFor(editor.subject).find(({ key }) => key === chord);
  if (button) return () => editor.use(button.tool);
  return Object.values(KEYMAP)
    .flat()
    .filter(({ pathsOnly }) => !pathsOnly || editor.subject !== 'board')
    .map(({ keys, also }) => keys[chord] ?? also?.[chord])
    .find(Boolean);
}

/** Whether the control that has focus has a use of its own for a key. */
function isKept(event: KeyboardEvent, command: Command, isTyping: boolean): boolean {
  if (isWithin(event, 'dialog')) return true;
  const isHistory = command === undo || command === redo;
  if (isWithin(event, TEXT_FIELDS)) return isTyping || !isHistory;
  if (event.ctrlKey || event.metaKey) return false;
  const isEnd = event.key === 'Home' || event.key === 'End';
  // A letter picks from a list.
  if (isWithin(event, 'select')) return isEnd || /^\w$/.test(event.key);
  return isEnd && isWithin(event, '[type=range]');
}

/** What a key does, if anything. `isTyping`: whether a field holds text that is not yet entered. */
export function commandFor(
  editor: Editor,
  event: KeyboardEvent,
  isTyping: boolean,
): (() => void) | undefined {
  // A button has no use for the arrows, so they go on nudging after one is pressed.
  const nudges = !!ARROWS[event.key] && editor.tool === 'select' && editor.spots.length > 0;
  if (nudges && isWithin(event, 'main button') && !isTaken(event))
    return () => pressOnCanvas(editor, event);
  const command = lookUp(editor, chordOf(event));
  if (!command || isKept(event, command, isTyping)) return undefined;
  return () => command(editor);
}
