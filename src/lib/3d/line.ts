import type { Controls } from '../core/path/cubic.js';
import { TERMS, type Draft, type Gauge } from '../core/path/draft.js';
import { fit } from '../core/path/fit.js';
import type { Gauged } from '../core/path/locate.js';
import { sextic, sexticSlope } from '../core/path/sextic.js';
import { sexticsOf, type Table } from '../core/path/table.js';
import { toleranceFor } from '../core/path/tolerance.js';
import { unit, type Vector } from '../core/space/vector.js';
import { FORWARD, POSITION, spaceDraft, SpaceGauge, TWIST, write } from './gauge.js';

const gaugeOf = (cubic: Controls): Gauge => new SpaceGauge(cubic);

/** A measured chain of cubics in space: where it runs and which way, but not yet which way is up. */
export class Line implements Gauged {
  readonly cubics: readonly Controls[];
  readonly closed: boolean;
  readonly tolerance: number;
  readonly table: Table;
  readonly joints: readonly number[];
  readonly length: number;
  readonly draft: Draft = spaceDraft;

  /** It faces `resting` if the cubics have no length. */
  constructor(
    cubics: readonly Controls[],
    closed: boolean,
    asked: number | undefined,
    resting: Vector,
  ) {
    this.cubics = cubics;
    this.closed = closed;
    this.tolerance = toleranceFor(cubics, asked);
    write(spaceDraft.start.values, FORWARD, resting);
    spaceDraft.start.values[TWIST] = 0;
    const { table, joints } = fit(cubics, gaugeOf, spaceDraft, this.tolerance);
    this.table = table;
    this.joints = joints;
    this.length = joints[cubics.length];
  }

  gaugeAt(cubic: number): Gauge {
    return gaugeOf(this.cubics[cubic]);
  }

  /** The piece that ends at a distance, or else holds it. */
  pieceUpTo(distance: number): number {
    let piece = this.table.pieceAt(distance);
    while (piece > 0 && this.table.startOf(piece) === distance) piece--;
    return piece;
  }

  positionIn(piece: number, distance: number): Vector {
    return this.vectorIn(piece, distance, POSITION);
  }

  forwardIn(piece: number, distance: number): Vector {
    return unit(this.vectorIn(piece, distance, FORWARD));
  }

  /** How fast `forward` changes with distance. It points toward the centre of the bend. */
  curvatureIn(piece: number, distance: number): Vector {
    const { table } = this;
    const at = sexticsOf(table, piece) + FORWARD * TERMS;
    const along = distance - table.startOf(piece);
    return {
      x: sexticSlope(table.rows, at, along),
      y: sexticSlope(table.rows, at + TERMS, along),
      z: sexticSlope(table.rows, at + 2 * TERMS, along),
    };
  }

  twistIn(piece: number, distance: number): number {
    const { table } = this;
    const along = distance - table.startOf(piece);
    return sextic(table.rows, sexticsOf(table, piece) + TWIST * TERMS, along);
  }

  private vectorIn(piece: number, distance: number, channel: number): Vector {
    const { table } = this;
    const at = sexticsOf(table, piece) + channel * TERMS;
    const along = distance - table.startOf(piece);
    return {
      x: sextic(table.rows, at, along),
      y: sextic(table.rows, at + TERMS, along),
      z: sextic(table.rows, at + 2 * TERMS, along),
    };
  }
}

/** A rule for which way is up along a line. */
export interface Frames {
  upIn(piece: number, distance: number, forward: Vector): Vector;
}
