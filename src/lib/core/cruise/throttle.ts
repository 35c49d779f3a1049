import { distanceAt } from '../extent.js';
import { checkLimit } from '../limits.js';
import { countUpTo, lerp } from '../numbers.js';
import type { Journey } from '../travel/journey.js';
import type { Limits } from './limits.js';
import { squareBefore, type Envelope, type SpeedPlan } from './speed-plan.js';

/** A longer time than any that is asked for, in seconds. */
export const FOREVER = 1e18;
/** Ticks that add up to a phase, but for this many seconds, complete it. */
const TIME_SLACK = 1e-9;
/** A speed that is this share short of a bound is on it. */
const ON_BOUND = 1e-9;
/** The share of a braking distance that rounding may have lost. */
const LOST_IN_SQUARING = 1e-14;
/** How often one tick may take a mover round a closed course within a single lap. */
const MAX_ROUNDS = 10_000;

/**
 * Takes a mover along an envelope as fast as it may go.
 *
 * Its way is a chain of phases, each at a constant acceleration, which is integrated exactly. A phase
 * ends at a node, or where the mover meets its top speed, the cap, or the point at which to brake.
 */
export class Throttle {
  /** How far into its lap the mover is. */
  offset = 0;
  speed = 0;
  topSpeed = 0;
  /** Distances below this are rounding. */
  grain = 0;

  private readonly acceleration: number;
  private readonly braking: number;
  private envelope!: Envelope;
  /** The next node, and the offset of the envelope's start. */
  private node = 0;
  private origin = 0;

  /** What it would brake for: an offset, and the squared speed to be down to there. */
  private markOffset = 0;
  private markSquare = 0;
  /** Where the present phase ends, and at what speed. */
  private endOffset = 0;
  private endSpeed = 0;

  constructor({ acceleration, braking }: Pick<Limits, 'acceleration' | 'braking'>) {
    this.acceleration = acceleration;
    this.braking = braking;
  }

  /** A copy, to try out what lies ahead. */
  copy(): Throttle {
    const { acceleration, braking } = this;
    return Object.assign(new Throttle({ acceleration, braking }), this);
  }

  /** Puts the mover where a journey stands, on the plan's envelope for the way that it is going. */
  enter(plan: SpeedPlan, { layout, position, offset, way }: Journey): void {
    const envelope = plan.envelope(way);
    const onCourse = distanceAt(layout, position);
    const distance = way > 0 ? onCourse : layout.length - onCourse;
    this.envelope = envelope;
    this.offset = offset;
    this.origin = offset - distance;
    this.node = Math.min(countUpTo(envelope.distances, distance), envelope.distances.length - 1);
  }

  setTopSpeed(topSpeed: number): void {
    this.topSpeed = topSpeed;
    if (this.braking === Infinity) this.speed = Math.min(this.speed, topSpeed);
  }

  /** Takes off at once whatever speed could not be lost in time, as after a jump. */
  slowToSafety(halt: number): void {
    this.passNodes();
    this.chooseMark(halt);
    this.speed = Math.min(this.speed, Math.sqrt(this.safeSquareAt(this.offset)));
  }

  /** The furthest that it could need to come to rest. */
  brakingDistance(): number {
    const fastest = Math.max(this.speed, this.topSpeed);
    return (fastest * fastest) / (2 * this.braking);
  }

  /**
   * Goes on for some seconds, or until it comes to rest at `halt`, or passes `finish` at speed.
   * Returns the seconds that it used.
   */
  run(seconds: number, halt: number, finish: number): number {
    const firstOrigin = this.origin;
    // Without time nothing may change, not even by a grain.
    const deadline = seconds > 0 ? seconds + TIME_SLACK : 0;
    let spent = 0;
    for (;;) {
      this.passNodes();
      checkLimit('The number of laps in one tick', this.roundsSince(firstOrigin), MAX_ROUNDS);
      if (this.offset >= halt) this.speed = 0;
      if (this.offset >= Math.min(halt, finish)) return spent;

      this.chooseMark(halt);
      this.makeInstantChanges();
      if (this.speed === 0 && this.topSpeed === 0) return spent;

      const time = this.planPhase(Math.min(this.nodeOffset(), halt, finish));
      if (spent + time > deadline) {
        this.runPartOfPhase(seconds - spent, time);
        return Math.max(seconds, spent);
      }
      this.offset = this.endOffset;
      this.speed = this.endSpeed;
      spent += time;
    }
  }

  private roundsSince(origin: number): number {
    return this.origin === origin ? 0 : Math.round((this.origin - origin) / this.envelope.length);
  }

  private nodeOffset(): number {
    return this.origin + this.envelope.distances[this.node];
  }

  private passNodes(): void {
    const { squares, length } = this.envelope;
    while (this.nodeOffset() <= this.offset) {
      this.speed = Math.min(this.speed, Math.sqrt(squares[this.node]));
      this.node++;
      if (this.node === squares.length) {
        this.node = 0;
        this.origin += length;
      }
    }
  }

  /** The next node stands for every cap beyond it, so the mark is either that or the halt. */
  private chooseMark(halt: number): void {
    const nodeOffset = this.nodeOffset();
    const nodeSquare = this.envelope.safeSquares[this.node];
    const haltComesFirst = squareBefore(0, halt - nodeOffset, this.braking) <= nodeSquare;
    this.markOffset = haltComesFirst ? halt : nodeOffset;
    this.markSquare = haltComesFirst ? 0 : nodeSquare;
  }

  /** The greatest squared speed at an offset from which it can brake for the mark. */
  private safeSquareAt(offset: number): number {
    return squareBefore(this.markSquare, this.markOffset - offset, this.braking);
  }

  /** The acceleration that keeps to the cap, between the last node and the next. */
  private capSlope(): number {
    const { distances, squares } = this.envelope;
    const { node } = this;
    const length = distances[node] - distances[node - 1];
    return length > 0 ? (squares[node] - squares[node - 1]) / (2 * length) : 0;
  }

  private capSquare(): number {
    const { distances, squares } = this.envelope;
    const along = this.offset - this.origin - distances[this.node - 1];
    return Math.max(0, squares[this.node - 1] + 2 * this.capSlope() * along);
  }

  private makeInstantChanges(): void {
    const cap = this.capSquare();
    if (this.speed * this.speed > cap) this.speed = Math.sqrt(cap);
    if (this.acceleration < Infinity) return;
    const safe = Math.sqrt(Math.min(cap, this.safeSquareAt(this.offset)));
    this.speed = Math.max(this.speed, Math.min(this.topSpeed, safe));
  }

  /** Finds the end of the present phase, at `furthest` at most. Returns the seconds that it takes. */
  private planPhase(furthest: number): number {
    const { offset, speed, braking } = this;
    const toMark = this.markOffset - offset;
    const needed = (speed * speed - this.markSquare) / (2 * braking);
    const spare = toMark - needed;
    const rounding = this.grain + (LOST_IN_SQUARING * speed * speed) / braking;

    if (spare <= rounding) {
      this.planBraking(furthest);
      // It is on the mark but for rounding, and creeping up to it would take time.
      if (toMark <= 2 * this.grain && needed < toMark / 2) return 0;
    } else if (speed > this.topSpeed) {
      this.planToTopSpeed(-braking, furthest);
    } else {
      this.planDriving(spare, furthest);
    }
    return (2 * (this.endOffset - offset)) / (speed + this.endSpeed);
  }

  /** Aims at the mark exactly, so it brakes harder if it learnt of the mark too late. */
  private planBraking(furthest: number): void {
    const { offset, speed } = this;
    const share = (furthest - offset) / (this.markOffset - offset);
    this.endOffset = furthest;
    this.endSpeed = Math.min(speed, Math.sqrt(lerp(speed * speed, this.markSquare, share)));
  }

  private planDriving(spare: number, furthest: number): void {
    const { offset, speed, braking } = this;
    const cap = this.capSquare();
    const slope = this.capSlope();
    const isOnCap = speed * speed >= cap * (1 - ON_BOUND);
    const wanted = speed < this.topSpeed ? this.acceleration : 0;
    const acceleration = isOnCap ? Math.min(wanted, slope) : wanted;

    const meetsCap = !isOnCap && acceleration > slope;
    const toCap = meetsCap ? (cap - speed * speed) / (2 * (acceleration - slope)) : Infinity;
    const closing = braking === Infinity ? 1 : 1 + acceleration / braking;
    const toBraking = closing > 0 ? spare / closing : Infinity;
    const end = offset + Math.max(this.grain, Math.min(toCap, toBraking));
    this.planToTopSpeed(acceleration, Math.min(end, furthest));

    // Going on by a whole grain must not take it past what is safe.
    if (braking === Infinity) return;
    this.endSpeed = Math.min(this.endSpeed, Math.sqrt(this.safeSquareAt(this.endOffset)));
  }

  /** Plans an acceleration, which ends sooner than `furthest` if it brings the top speed. */
  private planToTopSpeed(acceleration: number, furthest: number): void {
    const { offset, speed, topSpeed } = this;
    const nearsTop = acceleration * (topSpeed - speed) > 0;
    const toTop = nearsTop ? (topSpeed * topSpeed - speed * speed) / (2 * acceleration) : Infinity;
    // Every phase gains at least a grain, or rounding could hold the mover in one place for ever.
    const atTop = offset + Math.max(this.grain, toTop);
    if (atTop <= furthest) {
      this.endOffset = atTop;
      this.endSpeed = topSpeed;
    } else {
      const square = speed * speed + 2 * acceleration * (furthest - offset);
      this.endOffset = furthest;
      this.endSpeed = acceleration === 0 ? speed : Math.sqrt(Math.max(0, square));
    }
  }

  private runPartOfPhase(seconds: number, phaseSeconds: number): void {
    if (seconds <= 0) return;
    const speed = lerp(this.speed, this.endSpeed, seconds / phaseSeconds);
    this.offset = Math.min(this.endOffset, this.offset + ((this.speed + speed) / 2) * seconds);
    this.speed = speed;
  }
}
