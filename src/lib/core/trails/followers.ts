import type { Pose, PoseLike } from '../types.js';
import { RecordedTrail, type History, type Trail } from './trail.js';
import { TrailRecorder } from './trail-recorder.js';
import { wrapOnto } from './wrap.js';

/**
 * Where followers go that the trail does not reach yet: at its end, straight back from its end, or
 * nowhere.
 */
export type WhenShort = 'bunch' | 'extend' | 'hide';

/** Places followers on a trail, and keeps the trail long enough for them. */
export class Followers {
  private readonly whenShort: WhenShort;
  private readonly recorder = new TrailRecorder({});
  private distances: readonly number[] = [];
  private trail: RecordedTrail | undefined;
  private claimed: History | undefined;

  constructor(whenShort: WhenShort) {
    this.whenShort = whenShort;
  }

  follow(input: Trail | PoseLike): Pose[] | undefined {
    this.trail = input instanceof RecordedTrail ? input : this.recorder.record(input as PoseLike);
    return this.place();
  }

  /** Takes the distances in ascending order. */
  space(distances: readonly number[]): Pose[] | undefined {
    this.distances = distances;
    return this.place();
  }

  release(): void {
    this.claimed?.claims.delete(this);
  }

  private place(): Pose[] | undefined {
    const { trail, distances, whenShort } = this;
    if (!trail) return undefined;
    if (this.claimed !== trail.history) this.release();
    this.claimed = trail.history;
    trail.history.claims.set(this, distances.at(-1) ?? 0);

    const poses = trail.atEach(distances);
    if (whenShort === 'bunch') return poses;
    const reach = trail.length * (1 + 1e-12);
    for (let index = poses.length - 1; distances[index] > reach; index--) {
      if (whenShort === 'hide') {
        poses.pop();
      } else {
        const pose = poses[index];
        pose.x -= (distances[index] - trail.length) * Math.cos(pose.heading);
        pose.y -= (distances[index] - trail.length) * Math.sin(pose.heading);
        wrapOnto(pose, trail.history.wrap);
      }
    }
    return poses;
  }
}
