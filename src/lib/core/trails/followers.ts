import { isInSpace } from '../pose-kind.js';
import type { Oriented } from '../space/pose.js';
import { addScaled } from '../space/vector.js';
import type { Pose, PoseLike } from '../types.js';
import { isTrail, type History, type RecordedTrail, type Trail } from './trail.js';
import { TrailRecorder } from './trail-recorder.js';
import { wrapOnto } from './wrap.js';

/**
 * Where followers go that the trail does not reach yet: at its end, straight back from its end, or
 * nowhere.
 */
export type WhenShort = 'bunch' | 'extend' | 'hide';

/** A follower within this share of the trail's length is on it, but for rounding. */
const WHOLE_TRAIL = 1 + 1e-12;

/** Places followers on a trail, and keeps the trail long enough for them. */
export class Followers {
  private readonly whenShort: WhenShort;
  private readonly recorder = new TrailRecorder('followAtDistance', {});
  private distances: readonly number[] = [];
  private trail: RecordedTrail | undefined;
  private claimed: History | undefined;

  constructor(whenShort: WhenShort) {
    this.whenShort = whenShort;
  }

  follow(input: Trail | PoseLike): Pose[] | undefined {
    this.trail = isTrail(input) ? input : this.recorder.record(input as PoseLike);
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
    const reach = trail.length * WHOLE_TRAIL;
    for (let index = poses.length - 1; distances[index] > reach; index--) {
      if (whenShort === 'hide') {
        poses.pop();
      } else {
        moveBack(poses[index], distances[index] - trail.length);
        wrapOnto(poses[index], trail.history.wrap);
      }
    }
    return poses;
  }
}

function moveBack(pose: Pose, distance: number): void {
  if (isInSpace(pose)) {
    const oriented = pose as Oriented;
    Object.assign(pose, addScaled(oriented, oriented.forward, -distance));
  } else {
    pose.x -= distance * Math.cos(pose.heading);
    pose.y -= distance * Math.sin(pose.heading);
  }
}
