// The tools, as the palette offers them.
import type { IconName } from '../chrome/icons.js';
import type { Modifiers, Scene, Tool } from './model/scene.js';
import type { Subject } from './model/types.js';

interface ToolButton {
  tool: Tool & IconName;
  label: string;
  key: string;
}

/** A button that holds a modifier on. */
interface Latch {
  modifier: keyof Modifiers;
  label: string;
  key: string;
}

const SELECT: ToolButton = { tool: 'select', label: 'Select', key: 'V' };
const PATH_TOOLS: ToolButton[] = [SELECT, { tool: 'point', label: 'Draw', key: 'D' }];
const BOARD_TOOLS: ToolButton[] = [
  SELECT,
  { tool: 'branch', label: 'Branch', key: 'B' },
  { tool: 'join', label: 'Join', key: 'J' },
  { tool: 'tile', label: 'Tile', key: 'T' },
];

const SEVERAL: Latch = { modifier: 'adds', label: 'Several', key: 'Shift' };
const ANGLE: Latch = { modifier: 'holdsAngle', label: 'Hold angle', key: 'Shift' };
const BREAK: Latch = { modifier: 'breaks', label: 'Break pair', key: 'Alt' };

export function toolsFor(subject: Subject): ToolButton[] {
  return subject === 'board' ? BOARD_TOOLS : PATH_TOOLS;
}

export function latchesFor({ tool }: Scene): Latch[] {
  return {
    select: [SEVERAL, ANGLE],
    point: [ANGLE, BREAK],
    branch: [ANGLE],
    join: [ANGLE],
    tile: [],
    background: [],
  }[tool];
}

export function hintFor(scene: Scene): string {
  const { tool, joining } = scene;
  if (joining) return 'Click the branch it leads to. Clicks on the way lay tiles. Esc gives up.';
  return {
    select: selectHint(scene),
    point: drawHint(scene),
    branch: 'Click to place a branch: a start, fork, merge or end. On a road, it cuts the road.',
    join: 'Click the branch that a segment leaves.',
    tile: 'Click a road to add a tile.',
    background: 'Drag to move the background image.',
  }[tool];
}

function selectHint({ selection = [] }: Scene): string {
  if (selection.length > 1)
    return 'Drag the box to move it, a corner to scale, or the knob to rotate.';
  return 'Drag a point, or a box round several. Pan with Space and a drag, or with a finger.';
}

function drawHint({ work, subject, growing }: Scene): string {
  const path = subject === 'board' ? undefined : work.paths[subject];
  if (path?.closed)
    return 'Click the curve to insert a point, or drag from it to pull out handles.';
  const adding = 'Click to add a point, or drag to pull out its handles.';
  if (!path || path.points.length < 3) return adding;
  return `${adding} Click the ${growing === 'start' ? 'last' : 'first'} to close the loop.`;
}
