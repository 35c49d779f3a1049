import {
  groundOf,
  headingOver,
  quaternionOf,
  rollUp,
  Y_AXIS,
  type Ground,
} from '../core/space/orientation.js';
import type { Controls } from '../core/path/cubic.js';
import type { Pose3 } from '../core/space/pose.js';
import { copyOf, type Vector } from '../core/space/vector.js';
import { Bend } from './bend.js';
import { checkDirection, type Mark3 } from './input.js';
import { Line, type Frames } from './line.js';
import { rollAlong } from './roll.js';
import { Transport } from './transport.js';
import type { Curve3Options } from './types.js';
import { Upright } from './upright.js';

/** A line in space with its orientation. A path runs along a track, or along part of one. */
export class Track {
  readonly line: Line;
  private readonly ground: Ground;
  private readonly frames: Frames;
  private readonly bend: Bend;
  private readonly rollAt: ((distance: number) => number) | undefined;

  /** It faces `resting` if the cubics have no length, or else has the heading 0. */
  constructor(
    cubics: readonly Controls[],
    marks: readonly Mark3[],
    options: Curve3Options,
    resting?: Vector,
  ) {
    const { closed = false, tolerance, up = Y_AXIS, orient } = options;
    this.ground = groundOf(checkDirection('up', up));
    this.line = new Line(cubics, closed, tolerance, resting ?? this.ground.first);
    this.frames = new Upright(this.line, this.ground);
    if (orient === 'transport') {
      const forward = this.line.forwardIn(0, 0);
      this.frames = new Transport(this.line, { forward, up: this.frames.upIn(0, 0, forward) });
    }
    this.bend = new Bend(this.line, this.frames);
    this.rollAt = rollAlong(this.line, marks);
  }

  /** The pose at a distance in [0, length]. At a corner, `arriving` faces as the way in does. */
  poseAt(distance: number, arriving: boolean): Pose3 {
    const { line, ground } = this;
    const holder = line.table.pieceAt(distance);
    const { x, y, z } = line.positionIn(holder, distance);
    const piece = arriving ? line.pieceUpTo(distance) : holder;
    const forward = line.forwardIn(piece, distance);
    const unrolled = { forward, up: this.frames.upIn(piece, distance, forward) };
    const up = this.rollAt ? rollUp(unrolled, this.rollAt(distance)) : unrolled.up;
    return {
      x,
      y,
      z,
      heading: headingOver(ground, forward, unrolled.up),
      forward,
      up,
      quaternion: quaternionOf(forward, up),
      bend: this.bend.in(piece, distance, unrolled),
      worldUp: copyOf(ground.up),
    };
  }
}
