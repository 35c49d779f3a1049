import type { Pose } from '../types.js';
import type { Ground, Stretch } from './ground.js';
import type { Yaw } from './leg.js';

/** Chooses which way to face on each leg, and takes no direction from mere noise. */
export class Compass<P extends Pose> {
  private readonly ground: Ground<P>;
  private readonly jitter: number;
  /** Where the heading was last chosen. */
  private anchor: P | undefined;

  constructor(ground: Ground<P>, jitter: number) {
    this.ground = ground;
    this.jitter = jitter;
  }

  /** Call it once for each leg, in order. `from` faces as the marker does. */
  yawOn(stretch: Stretch<P>, from: P): Yaw {
    if (stretch.length === 0) return [0, 0];
    const to = stretch.at(stretch.length);
    if (!this.anchor) {
      // There is no heading yet to turn from.
      this.anchor = to;
      return [0, 0];
    }

    const start = from.heading - stretch.at(0).heading;
    const way = stretch.length > this.jitter ? stretch : this.ground.join(this.anchor, to);
    if (way.length <= this.jitter) return [start, start];
    this.anchor = to;
    return [start, way.at(way.length).heading - to.heading];
  }
}
