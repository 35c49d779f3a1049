import { checkPoint } from '../check.js';
import { checkTime } from '../check-time.js';
import { gapBetween, headingOf, lerp } from '../numbers.js';
import { hasHeight, refuseGlobe, refuseSpace } from '../pose-kind.js';
import type { Course } from '../travel/course.js';
import type { Point, Pose } from '../types.js';

/** The straight way from one place to another. */
export type Stretch<P extends Pose> = Pick<Course<P>, 'length' | 'at'>;

/** What fixes are places on: a plane, or the globe. */
export interface Ground<P extends Pose> {
  /** Checks a fix, and copies what is needed of it. */
  read(fix: unknown): { place: P; time: number | undefined };
  join(from: P, to: P): Stretch<P>;
  /** The pose with another heading. */
  face(pose: P, heading: number): P;
}

export const PLANE: Ground<Pose> = {
  read(fix) {
    const place = { ...checkPoint('fix', fix), heading: 0 };
    refuseGlobe('followFixes', fix as Point);
    if (hasHeight(fix as Point)) refuseSpace('followFixes', 'Give it { x, y, time } alone.');
    return { place, time: checkTime('fix.time', (fix as { time?: unknown }).time) };
  },

  join(from, to) {
    const length = gapBetween(from, to);
    const heading = headingOf(to.x - from.x, to.y - from.y);
    const at = (distance: number): Pose => {
      const share = distance / length;
      return { x: lerp(from.x, to.x, share), y: lerp(from.y, to.y, share), heading };
    };
    return { length, at };
  },

  face: (pose, heading) => ({ ...pose, heading }),
};
