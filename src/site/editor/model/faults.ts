import { createBoard, nextPosition } from 'wayline';
import type { Board, BoardPosition } from 'wayline';
import { gap } from './numbers.js';
import { spacesAlong } from './roads.js';
import { nameOf, positionsOf, spaceOf, spotsOf } from './spots.js';
import type { Spot, Subject, Work } from './types.js';

/** Something that the library accepts, but that is unlikely to be meant. */
export interface Fault {
  at: Spot;
  /** A few words, for the canvas. */
  label: string;
  text: string;
}

export function faultsOf(work: Work, subject: Subject): Fault[] {
  const { frames } = work.sprite;
  const offSheet = spotsOf(work, subject).flatMap((at) => {
    const { frame = 0 } = spaceOf(work, at);
    const text = `has frame ${frame}, but the sheet's frames are 0 to ${frames - 1}.`;
    return frame < 0 || frame >= frames ? [fault(at, 'No such frame', text)] : [];
  });
  const isBoard = subject === 'board' && work.board.branches.length;
  return isBoard ? [...boardFaults(work), ...offSheet] : offSheet;
}

function fault(at: Spot, label: string, text: string): Fault {
  return { at, label, text: `${nameOf(at)} ${text}` };
}

function boardFaults(work: Work): Fault[] {
  const { board } = work;
  const exits = board.branches.map((): number[] => []);
  for (const [seg, { from }] of board.segments.entries()) exits[from].push(seg);
  const reached = reachable(createBoard(board), exits);

  const faults: Fault[] = [];
  for (const at of positionsOf(board)) {
    const { end } = spaceOf(work, at);
    const leads = at.kind === 'tile' || exits[at.idx].length > 0;
    if (at.kind === 'branch' && !reached.has(nameOf(at))) {
      faults.push(fault(at, 'Unreachable', 'cannot be reached from the start.'));
    } else if (!leads && !end) {
      faults.push(fault(at, 'Dead end', 'has no way out. Join it to another, or mark it an end.'));
    } else if (leads && end) {
      faults.push(fault(at, 'Road past an end', 'is an end, so no car takes the road beyond it.'));
    }
  }

  for (const [seg, { to, tiles }] of board.segments.entries()) {
    const spaces = spacesAlong(board, seg);
    for (let ti = 0; ti <= tiles.length; ti++) {
      if (gap(spaces[ti], spaces[ti + 1])) continue;
      const at: Spot = ti < tiles.length ? { kind: 'tile', seg, ti } : { kind: 'branch', idx: to };
      faults.push(fault(at, 'Overlap', 'lies on the space before it, so that step goes nowhere.'));
    }
  }
  return faults;
}

/** The names of the positions that a car can get to from branch 0. */
function reachable(board: Board, exits: number[][]): Set<string> {
  const queue: BoardPosition[] = [{ kind: 'branch', idx: 0 }];
  const reached = new Set(queue.map(nameOf));
  for (const here of queue) {
    for (const exit of here.kind === 'branch' ? exits[here.idx] : [here.seg]) {
      const next = nextPosition(board, here, () => exit);
      if (!next || reached.has(nameOf(next))) continue;
      reached.add(nameOf(next));
      queue.push(next);
    }
  }
  return reached;
}
