import { rightOf, type Orientation } from '../core/space/orientation.js';
import { angleBetween, dot, type Vector } from '../core/space/vector.js';
import type { Frames, Line } from './line.js';

/** Two cubics that meet at a greater angle than this make a corner, which nothing can ease. */
const CORNER = 1e-3;
/** A cubic whose ends bend by less than this, over its whole length, is as good as straight. */
const STRAIGHT = 1e-9;

/** A cubic that has some length, with what is added to its bend at each end. */
interface Span {
  from: number;
  length: number;
  easeIn: number;
  easeOut: number;
}

/** One end of a cubic. */
interface End {
  forward: Vector;
  bend: number;
}

/**
 * How sharply a line bends to the mover's right. A spline's curvature jumps at each of its points, and
 * a lean must not. So each jump is shared between the two cubics, and fades out by their middles.
 */
export class Bend {
  private readonly line: Line;
  /** The span that holds each piece. */
  private readonly spans: Span[] = [];

  constructor(line: Line, frames: Frames) {
    this.line = line;
    const { table, joints, closed } = line;
    const endAt = (piece: number, distance: number): End => {
      const forward = line.forwardIn(piece, distance);
      const up = frames.upIn(piece, distance, forward);
      return { forward, bend: this.exactIn(piece, distance, { forward, up }) };
    };

    const cubics: Cubic[] = [];
    for (let joint = 1; joint < joints.length; joint++) {
      const from = joints[joint - 1];
      const to = joints[joint];
      if (from === to) continue;
      const span = { from, length: to - from, easeIn: 0, easeOut: 0 };
      const last = line.pieceUpTo(to);
      cubics.push({ span, start: endAt(table.pieceAt(from), from), end: endAt(last, to) });
      while (this.spans.length <= last) this.spans.push(span);
    }
    cubics.forEach((cubic, index) => {
      if (index > 0 || closed) ease(cubics.at(index - 1) as Cubic, cubic);
    });
  }

  in(piece: number, distance: number, orientation: Orientation): number {
    const span = this.spans[piece];
    if (!span) return 0;
    // From -1 at the span's start to 1 at its end.
    const place = (2 * (distance - span.from)) / span.length - 1;
    const easing = place < 0 ? span.easeIn : span.easeOut;
    return this.exactIn(piece, distance, orientation) + easing * place * place;
  }

  private exactIn(piece: number, distance: number, orientation: Orientation): number {
    return dot(this.line.curvatureIn(piece, distance), rightOf(orientation));
  }
}

interface Cubic {
  span: Span;
  start: End;
  end: End;
}

/** Makes two cubics agree where they meet. The shorter gives way more, and a straight not at all. */
function ease(before: Cubic, after: Cubic): void {
  if (angleBetween(before.end.forward, after.start.forward) > CORNER) return;
  const jump = after.start.bend - before.end.bend;
  let share = after.span.length / (before.span.length + after.span.length);
  if (isStraight(before)) share = 0;
  else if (isStraight(after)) share = 1;
  before.span.easeOut = jump * share;
  after.span.easeIn = jump * (share - 1);
}

function isStraight({ span, start, end }: Cubic): boolean {
  return (Math.abs(start.bend) + Math.abs(end.bend)) * span.length < STRAIGHT;
}
