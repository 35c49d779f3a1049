import { gapBetween } from '../numbers.js';
import { lengthOf, type Vector } from '../space/vector.js';
import type { Head } from './head.js';
import { stepBetween, type Wrap } from './wrap.js';

/** The share by which a step may differ from the distance travelled, and still be that distance. */
const AGREEMENT = 1e-3;

/** Measures a head's steps: across the edges of a screen that wraps, and up and down in space. */
export class Ruler {
  private readonly wrap: Wrap | undefined;
  private countsHeight = true;

  constructor(wrap?: Wrap) {
    this.wrap = wrap;
  }

  /** A course may have a `z` that its length leaves out, such as a layer. The trail then does too. */
  calibrate(before: Head, head: Head): void {
    const isInDoubt = this.countsHeight && !head.forward && head.hasHeight;
    if (!isInDoubt || head.jumped) return;
    const went = head.travelled - before.travelled;
    const slack = AGREEMENT * went;
    const fitsFlat = went > 0 && Math.abs(gapBetween(before, head) - went) <= slack;
    if (fitsFlat && this.gap(before, head) > went + slack) this.countsHeight = false;
  }

  /** A `z` of NaN is no height. */
  step(from: Vector, to: Vector): Vector {
    const { x, y } = stepBetween(from, to, this.wrap);
    const rise = to.z - from.z;
    return { x, y, z: this.countsHeight && !Number.isNaN(rise) ? rise : 0 };
  }

  gap(from: Vector, to: Vector): number {
    return lengthOf(this.step(from, to));
  }
}
