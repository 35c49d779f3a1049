/**
 * Movers in single file, from front to back, as plain numbers. It works out how far each may go in
 * a tick: never further than its room, plus however far the one ahead goes. So the gap holds by
 * construction, and a queue moves off as one.
 */
export class SingleFile {
  count = 0;
  /** How much more than the gap there is to the one ahead. Below 0 for one that is too close. */
  room = new Float64Array(0);
  /** How far it would go in the whole tick, if it did not have to stop or wait. */
  pace = new Float64Array(0);
  /** The share of the tick that passes before it can set off. */
  wait = new Float64Array(0);
  /** How far it wants to go, and after `settle` how far it may. */
  step = new Float64Array(0);
  /** Whether someone who fell short is free to go on in the next tick. */
  isClearing = false;

  /** Makes room for a file in which nobody waits. */
  reset(count: number): void {
    this.count = count;
    this.isClearing = false;
    if (count <= this.room.length) {
      this.wait.fill(0, 0, count);
      return;
    }
    this.room = new Float64Array(2 * count);
    this.pace = new Float64Array(2 * count);
    this.wait = new Float64Array(2 * count);
    this.step = new Float64Array(2 * count);
  }

  /**
   * Shortens the steps until all fit. In a ring, the first follows the last, and `spare` is the
   * room of them all together; a file with a front has no end of it.
   */
  settle(spare: number, slack: number, hasLateStarters: boolean): void {
    const { count, step } = this;
    if (spare < -slack) {
      // An overfull ring cannot go round, so nobody may count on that.
      this.shorten(0, slack, false);
      this.isClearing = step.subarray(0, count).some((length) => length > 0);
      return;
    }
    this.shorten(Infinity, slack, false);
    if (hasLateStarters) this.allowForLateStarts(slack);
    // The first can be held back only by a chain that ends short of itself, so once more is enough.
    if (spare < Infinity) this.shorten(step[count - 1], slack, true);
  }

  /** `leading` is the step of whoever is ahead of the first. A file that fitted needs no more. */
  private shorten(leading: number, slack: number, hasFitted: boolean): void {
    const { count, room, step } = this;
    let ahead = leading;
    for (let at = 0; at < count; at++) {
      const most = room[at] + ahead;
      ahead = step[at];
      if (ahead <= most + slack) {
        if (hasFitted) return;
        continue;
      }
      ahead = most > slack ? most : 0;
      step[at] = ahead;
    }
  }

  /**
   * One who has to stand for part of the tick has only the rest of it to drive in. Each mover's
   * progress lies under a line: at `time` it has gone `distance`, and from there it goes at `rate`.
   */
  private allowForLateStarts(slack: number): void {
    const { count, room, pace, wait, step } = this;
    let time = wait[0];
    let distance = 0;
    let rate = pace[0];
    for (let at = 1; at < count; at++) {
      distance += room[at];
      if (distance < -slack) time = Math.min(1, time - distance / rate);
      distance = Math.max(0, distance);

      const byOwnSpeed = distance + pace[at] * (1 - time);
      const byRoom = Math.max(0, room[at] + step[at - 1]);
      if (byOwnSpeed < Math.min(step[at], byRoom) - slack) this.isClearing = true;
      const most = Math.min(byOwnSpeed, byRoom);
      if (most < step[at] - slack) step[at] = most;

      rate = Math.min(rate, pace[at]);
      const isHeldUp = distance + rate * (1 - time) < pace[at] * (1 - wait[at]);
      if (isHeldUp) continue;
      time = wait[at];
      distance = 0;
      rate = pace[at];
    }
  }
}
