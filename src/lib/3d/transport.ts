import { carryUp, rollTo, rollUp, type Orientation } from '../core/space/orientation.js';
import type { Vector } from '../core/space/vector.js';
import type { Frames, Line } from './line.js';

/** Carries `up` along a line without twisting it: a rotation-minimising frame. */
export class Transport implements Frames {
  private readonly line: Line;
  /** The orientation at the start of each piece. */
  private readonly starts: Orientation[];
  /** The roll per unit of distance that makes a closed line meet itself at the seam. */
  private readonly unwinding: number = 0;

  constructor(line: Line, first: Orientation) {
    const { table, closed, length } = line;
    this.line = line;
    this.starts = [first];
    for (let piece = 1; piece < table.count; piece++) {
      const distance = table.startOf(piece);
      const arriving = line.forwardIn(piece - 1, distance);
      const end = { forward: arriving, up: this.upIn(piece - 1, distance, arriving) };
      const forward = line.forwardIn(piece, distance);
      this.starts.push({ forward, up: carryUp(end, forward) });
    }
    if (closed && length > 0) {
      const lapped = carryUp(this.starts[table.count - 1], first.forward);
      this.unwinding = rollTo({ forward: first.forward, up: lapped }, first.up) / length;
    }
  }

  upIn(piece: number, distance: number, forward: Vector): Vector {
    const up = carryUp(this.starts[piece], forward);
    return rollUp({ forward, up }, this.line.twistIn(piece, distance) + this.unwinding * distance);
  }
}
