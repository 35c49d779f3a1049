import { checkAim } from '../check.js';
import { headingOf, magnitude } from '../numbers.js';
import type { Pose, PoseLike } from '../types.js';

/** Followers that each move only as far as keeps them within reach of the one before. */
export class Rope {
  private head: Pose | undefined;
  private links: Pose[] = [];
  private count = 0;
  private spacing = 0;

  follow(value: PoseLike): Pose[] | undefined {
    const { x, y, heading = 0 } = checkAim('head', value);
    this.head = { x, y, heading };
    return this.pull();
  }

  resize(count: number, spacing: number): Pose[] | undefined {
    this.count = count;
    this.spacing = spacing;
    return this.pull();
  }

  private pull(): Pose[] | undefined {
    const { head, links, count, spacing } = this;
    if (!head) return undefined;
    links.length = Math.min(links.length, count);
    const poses: Pose[] = [];
    let leader = head;
    for (let index = 0; index < count; index++) {
      const link = (links[index] ??= { ...leader });
      const dx = leader.x - link.x;
      const dy = leader.y - link.y;
      const gap = magnitude(dx, dy);
      if (gap) link.heading = headingOf(dx, dy);
      if (gap > spacing) {
        link.x = leader.x - (dx / gap) * spacing;
        link.y = leader.y - (dy / gap) * spacing;
      }
      poses.push({ x: link.x, y: link.y, heading: link.heading });
      leader = link;
    }
    return poses;
  }
}
