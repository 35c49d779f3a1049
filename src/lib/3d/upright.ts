// Level is well defined everywhere but at the vertical, and close to it the least wobble would swing a
// mover right round. So where a line comes that close, `up` is carried across instead, and the roll
// that is needed to come out level is made only while the line turns.
import {
  carryUp,
  PARALLEL,
  rollTo,
  rollUp,
  type Ground,
  type Orientation,
} from '../core/space/orientation.js';
import {
  across,
  angleBetween,
  dot,
  lengthOf,
  negate,
  unit,
  type Vector,
} from '../core/space/vector.js';
import type { Frames, Line } from './line.js';

const DEGREE = Math.PI / 180;
/** A direction within this angle of the vertical counts as vertical. */
const VERTICAL = 2 * DEGREE;
/**
 * Two vertical places are crossed as one if the curve between them stays within this angle. A spline
 * overshoots like that on its way into a vertical run.
 */
const STEEP = 20 * DEGREE;
/** The most that a steep line turns between two samples. */
const FINEST_TURN = DEGREE / 2;
/** Every piece is halved so often, lest it hide an S, and no piece more often than the second figure. */
const LEAST_HALVINGS = 2;
const MOST_HALVINGS = 16;

interface Sample {
  piece: number;
  distance: number;
  forward: Vector;
  /** The angle from the vertical, up or down. */
  lean: number;
  /** Whether it must be level, so that no crossing of the vertical reaches past it. */
  isAnchor: boolean;
}

/** A part of one piece, over which `up` is carried on from `start` and rolled by `roll`. */
interface Leg {
  from: number;
  to: number;
  start: Orientation;
  roll: number;
}

/** Keeps a mover as level as it can be. */
export class Upright implements Frames {
  private readonly ground: Ground;
  /** The legs of each piece that has any, in order. */
  private readonly legs = new Map<number, Leg[]>();

  constructor(line: Line, ground: Ground) {
    this.ground = ground;
    for (const crossing of crossingsOf(samplesOf(line, ground), line.closed)) this.cross(crossing);
  }

  upIn(piece: number, distance: number, forward: Vector): Vector {
    const leg = this.legs.get(piece)?.find(({ from, to }) => from <= distance && distance <= to);
    if (!leg) return this.levelUp(forward);
    const { from, to, start, roll } = leg;
    const share = to > from ? (distance - from) / (to - from) : 0;
    return rollUp({ forward, up: carryUp(start, forward) }, share * roll);
  }

  /** Exactly at the vertical, this is the `up` of a mover that had the heading 0. */
  private levelUp(forward: Vector): Vector {
    const { up, first } = this.ground;
    let level = across(up, forward);
    if (lengthOf(level) < PARALLEL) level = dot(forward, up) > 0 ? negate(first) : first;
    // The second pass removes what rounding left in a short vector.
    return unit(across(level, forward));
  }

  private cross(samples: readonly Sample[]): void {
    const first = samples[0];
    const last = samples[samples.length - 1];
    const entersLevel = first.lean >= VERTICAL;
    const leavesLevel = last.lean >= VERTICAL;
    const startsFromExit = leavesLevel && !entersLevel;
    let up = startsFromExit ? this.carryAlong(samples.toReversed()) : this.levelUp(first.forward);

    const exit = { forward: last.forward, up: this.carryAlong(samples) };
    const needed = entersLevel && leavesLevel ? rollTo(exit, this.levelUp(last.forward)) : 0;
    const turns = samples
      .slice(1)
      .map(({ forward }, at) => angleBetween(samples[at].forward, forward));
    // At a corner into the vertical, a mover only pitches.
    if (first.piece !== samples[1].piece) turns[0] = 0;
    const wholeTurn = turns.reduce((sum, turn) => sum + turn);

    turns.forEach((turn, at) => {
      const from = samples[at];
      const to = samples[at + 1];
      const start = { forward: from.forward, up };
      const roll = wholeTurn > 0 ? (needed * turn) / wholeTurn : 0;
      if (from.piece === to.piece)
        this.add(from.piece, { from: from.distance, to: to.distance, start, roll });
      up = rollUp({ forward: to.forward, up: carryUp(start, to.forward) }, roll);
    });
  }

  /** The `up` at the last sample of a mover that was level at the first. */
  private carryAlong(samples: readonly Sample[]): Vector {
    let carried = { forward: samples[0].forward, up: this.levelUp(samples[0].forward) };
    for (const { forward } of samples) carried = { forward, up: carryUp(carried, forward) };
    return carried.up;
  }

  private add(piece: number, leg: Leg): void {
    const legs = this.legs.get(piece);
    if (legs) legs.push(leg);
    else this.legs.set(piece, [leg]);
  }
}

/** Samples a line, closely where it is steep. Of a run of anchors only the two ends are kept. */
function samplesOf(line: Line, ground: Ground): Sample[] {
  const { table } = line;
  const samples: Sample[] = [];
  const keep = (sample: Sample): void => {
    const lengthensRun = sample.isAnchor && samples.at(-1)?.isAnchor && samples.at(-2)?.isAnchor;
    if (lengthensRun) samples.pop();
    samples.push(sample);
  };

  for (let piece = 0; piece < table.count; piece++) {
    const start = table.startOf(piece);
    const end = table.endOf(piece);
    const isStraight = end > start && lengthOf(line.curvatureIn(piece, (start + end) / 2)) === 0;
    const sampleAt = (distance: number): Sample => {
      const forward = line.forwardIn(piece, distance);
      const lean = Math.acos(Math.min(Math.abs(dot(forward, ground.up)), 1));
      return { piece, distance, forward, lean, isAnchor: lean >= (isStraight ? VERTICAL : STEEP) };
    };
    const keepUpTo = (from: Sample, to: Sample, halvings: number): void => {
      const turn = angleBetween(from.forward, to.forward);
      const mayBeSteep = Math.min(from.lean, to.lean) - turn < STEEP;
      const isCoarse = halvings < LEAST_HALVINGS || (mayBeSteep && turn > FINEST_TURN);
      if (isStraight || !isCoarse || halvings === MOST_HALVINGS) return keep(to);
      const middle = sampleAt((from.distance + to.distance) / 2);
      keepUpTo(from, middle, halvings + 1);
      keepUpTo(middle, to, halvings + 1);
    };
    const first = sampleAt(start);
    keep(first);
    keepUpTo(first, sampleAt(end), 0);
  }
  return samples;
}

/** The runs of samples that cross the vertical, each with the level one on either side, if any. */
function crossingsOf(all: readonly Sample[], closed: boolean): Sample[][] {
  // A lap is taken from an anchor, so that a crossing may lie over the seam.
  const anchor = closed ? all.findIndex(({ isAnchor }) => isAnchor) : -1;
  const samples = anchor < 0 ? all : [...all.slice(anchor), ...all.slice(0, anchor + 1)];

  const runs: { first: number; last: number }[] = [];
  let isOpen = false;
  samples.forEach(({ lean, isAnchor }, at) => {
    if (isAnchor) isOpen = false;
    if (lean >= VERTICAL) return;
    if (isOpen) runs[runs.length - 1].last = at;
    else runs.push({ first: at, last: at });
    isOpen = true;
  });
  return runs.map(({ first, last }) => samples.slice(Math.max(first - 1, 0), last + 2));
}
