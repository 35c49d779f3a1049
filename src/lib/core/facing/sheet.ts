import { checkBoolean, checkCount, checkNonNegative, checkNumber } from '../check.js';
import { type Rules } from '../options.js';
import { frameBetween } from '../lerp-frame.js';
import { MAX_FRAMES } from '../limits.js';
import { TAU } from '../numbers.js';
import type { AuthoredFrames } from '../travel/authored.js';

/** How the frames of a directional sprite sheet are laid round the compass. */
export interface SheetOptions {
  /** The heading that frame 0 looks along, in radians. Default: 0, along +x. */
  zero?: number | undefined;
  /** Whether frames follow increasing heading, which is clockwise on a screen. Default: true. */
  clockwise?: boolean | undefined;
  /**
   * How far past the border between two frames the heading must go before the frame changes, in
   * radians. Default: 0.001, which stops the flicker that rounding causes.
   */
  hysteresis?: number | undefined;
}

export const SHEET_RULES: Rules = {
  zero: checkNumber,
  clockwise: checkBoolean,
  hysteresis: checkNonNegative,
};

/** Chooses frames from a directional sprite sheet. */
export class Sheet {
  declare readonly frames: number;
  declare private readonly zero: number;
  /** Frames for each radian: negative on an anticlockwise sheet. */
  declare private readonly scale: number;
  /** Turns for each frame, since multiplying is quicker than dividing. */
  declare private readonly turnsPerFrame: number;
  /** How many turns the heading may be from the middle of a frame before the frame changes. */
  declare private readonly hold: number;

  constructor(frames: number, options: SheetOptions) {
    const { zero = 0, clockwise = true, hysteresis = 1e-3 } = options;
    this.frames = checkCount('frames', frames, 1, MAX_FRAMES);
    this.zero = zero % TAU;
    this.scale = (clockwise ? frames : -frames) / TAU;
    this.turnsPerFrame = 1 / frames;
    this.hold = 0.5 * this.turnsPerFrame + hysteresis / TAU;
  }

  /** The frame for a heading. With no previous frame, pass nothing or NaN. */
  frameFor(heading: number, previous: number = NaN): number {
    if (this.holds(heading, previous)) return previous;
    const { frames } = this;
    const nearest = Math.floor((heading - this.zero) * this.scale + 0.5);
    return (nearest - frames * Math.floor(nearest / frames)) | 0;
  }

  /** Whether a frame that is showing stays at this heading. */
  holds(heading: number, frame: number): boolean {
    const turns = ((heading - this.zero) * this.scale - frame) * this.turnsPerFrame;
    // The short way round without a branch, which a crowd facing all ways would keep mispredicting.
    return Math.abs(turns - Math.floor(turns + 0.5)) < this.hold;
  }

  blend({ from, to, t, reversed }: AuthoredFrames): number {
    const { frames } = this;
    return (frameBetween(from, to, t, frames) + (reversed ? frames >> 1 : 0)) % frames;
  }
}
