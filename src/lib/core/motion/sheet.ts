import { checkBoolean, checkCount, checkNonNegative, checkNumber } from '../check.js';
import { lerpFrame } from '../lerp-frame.js';
import { MAX_FRAMES } from '../limits.js';
import { TAU, wrapAngle } from '../numbers.js';
import type { AuthoredFrames } from './waypoints.js';

/** How the frames of a directional sprite sheet are laid round the compass. */
export interface SheetOptions {
  /** The heading that frame 0 looks along, in radians. Default: 0, along +x. */
  zero?: number;
  /** Whether frames follow increasing heading, which is clockwise on a screen. Default: true. */
  clockwise?: boolean;
  /**
   * How far past the border between two frames the heading must go before the frame changes, in
   * radians. Default: 0.001, which stops the flicker that rounding causes.
   */
  hysteresis?: number;
}

export const SHEET_OPTIONS = ['zero', 'clockwise', 'hysteresis'];

/** Stands for the previous frame when there is none. */
export const NO_FRAME = -1;

/** Chooses frames from a directional sprite sheet. */
export class Sheet {
  readonly frames: number;
  private readonly zero: number;
  /** Negative on an anticlockwise sheet. */
  private readonly framesPerRadian: number;
  /** How many frames the heading may be from the current one before it changes. */
  private readonly hold: number;

  constructor(frames: number, options: SheetOptions) {
    const { zero = 0, clockwise = true, hysteresis = 1e-3 } = options;
    this.frames = checkCount('frames', frames, 1, MAX_FRAMES);
    this.zero = wrapAngle(checkNumber('zero', zero));
    this.framesPerRadian = (checkBoolean('clockwise', clockwise) ? frames : -frames) / TAU;
    this.hold = 0.5 + (checkNonNegative('hysteresis', hysteresis) * frames) / TAU;
  }

  /** The frame for a heading in (-π, π]. */
  frameFor(heading: number, previous: number): number {
    const { frames, hold } = this;
    let exact = (heading - this.zero) * this.framesPerRadian;
    if (exact < 0) exact += frames;
    const away = Math.abs(exact - previous);
    if (previous !== NO_FRAME && (away < hold || away > frames - hold)) return previous;
    const nearest = (exact + 0.5) | 0;
    return nearest < frames ? nearest : 0;
  }

  blend({ from, to, t, reversed }: AuthoredFrames): number {
    const turn = reversed ? this.frames / 2 : 0;
    return lerpFrame(from + turn, to + turn, t, this.frames);
  }
}
