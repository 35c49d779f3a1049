import { checkStart } from '../check.js';
import { headingOf, magnitude } from '../numbers.js';
import type { Pose, PoseLike } from '../types.js';
import { RecordedTrail, type Trail } from './trail.js';
import { stepBetween, wrapOnto, type Wrap } from './wrap.js';

/** Followers that each move only as far as keeps them within reach of the one before. */
export class Rope {
  private head: Pose | undefined;
  private wrap: Wrap | undefined;
  private readonly links: Pose[] = [];
  private count = 0;
  private spacing = 0;

  follow(input: Trail | PoseLike): Pose[] | undefined {
    const trail = input instanceof RecordedTrail ? input : undefined;
    this.head = checkStart('head', trail?.head ?? input);
    this.wrap = trail?.history.wrap;
    return this.pull();
  }

  resize(count: number, spacing: number): Pose[] | undefined {
    this.count = count;
    this.spacing = spacing;
    return this.pull();
  }

  private pull(): Pose[] | undefined {
    const { head, links, count, spacing, wrap } = this;
    if (!head) return undefined;
    links.length = Math.min(links.length, count);
    const poses: Pose[] = [];
    let leader = head;
    for (let index = 0; index < count; index++) {
      const link = (links[index] ??= { ...leader });
      const { x, y } = stepBetween(link, leader, wrap);
      const gap = magnitude(x, y);
      if (gap) link.heading = headingOf(x, y);
      if (gap > spacing) {
        link.x = leader.x - (x / gap) * spacing;
        link.y = leader.y - (y / gap) * spacing;
      }
      poses.push(wrapOnto({ x: link.x, y: link.y, heading: link.heading }, wrap));
      leader = link;
    }
    return poses;
  }
}
