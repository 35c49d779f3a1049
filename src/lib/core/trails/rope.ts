import { checkStart } from '../check.js';
import { headingOf, magnitude, wrapAngle } from '../numbers.js';
import { isInSpace, refuseGlobe, refuseSpace } from '../pose-kind.js';
import type { Point, Pose, PoseLike } from '../types.js';
import { sampleBetween, sampleOf, withSample, type Sample } from './sample.js';
import { isTrail, type Trail } from './trail.js';
import { stepBetween, wrapOnto, type Wrap } from './wrap.js';

interface Link extends Pose {
  sample: Sample | undefined;
}

/** A link that is not pulled keeps its heading, where facing its leader would take this much at once. */
const SNAP = Math.PI / 2 - 1e-9;

/** Followers that each move only as far as keeps them within reach of the one before. */
export class Rope {
  private head: Link | undefined;
  private wrap: Wrap | undefined;
  private readonly links: Link[] = [];
  private count = 0;
  private spacing = 0;

  follow(input: Trail | PoseLike): Pose[] | undefined {
    const trail = isTrail(input) ? input : undefined;
    const value = (trail?.head ?? input) as Point;
    const { x, y, heading } = checkStart('head', value);
    refuseGlobe('leash', value);
    if (isInSpace(value)) refuseSpace('leash', 'followAtDistance works in space.');
    this.head = { x, y, heading, sample: trail ? trail.sample : sampleOf(value) };
    this.wrap = trail?.history.wrap;
    return this.pull();
  }

  resize(count: number, spacing: number): Pose[] | undefined {
    this.count = count;
    this.spacing = spacing;
    return this.pull();
  }

  private pull(): Pose[] | undefined {
    const { head, links, count, wrap } = this;
    if (!head) return undefined;
    links.length = Math.min(links.length, count);
    const poses: Pose[] = [];
    let leader = head;
    for (let index = 0; index < count; index++) {
      links[index] ??= { ...leader };
      const link = links[index];
      this.pullLink(link, leader);
      const { x, y, heading, sample } = link;
      poses.push(wrapOnto(withSample({ x, y, heading }, sample), wrap));
      leader = link;
    }
    return poses;
  }

  private pullLink(link: Link, leader: Link): void {
    const { spacing } = this;
    const { x, y } = stepBetween(link, leader, this.wrap);
    const gap = magnitude(x, y);
    if (gap === 0) return;

    const heading = headingOf(x, y);
    const isTaut = gap > spacing;
    const wouldSnap = Math.abs(wrapAngle(heading - link.heading)) > SNAP;
    if (isTaut || !wouldSnap) link.heading = heading;
    if (!isTaut) return;
    link.x = leader.x - (x / gap) * spacing;
    link.y = leader.y - (y / gap) * spacing;
    link.sample = sampleBetween(link.sample, leader.sample, 1 - spacing / gap);
  }
}
