/** A time that is out by more than five minutes is taken for a clock that has been set. */
const LEAP = 300_000;
/** So many fixes from long ago, in order and with no others between, are no stragglers. */
const STRAGGLERS = 3;

/** Turns the sender's times into those of one timeline, which goes on when its clock is set. */
export class SenderClock {
  private shift: number | undefined;
  private stragglers = 0;
  private lastStraggler = -Infinity;

  /**
   * `present` is where a fix would belong if it had no time. At rest nothing counts the time that
   * passes, so no fix can be called too early.
   */
  read(time: number, present: number, playhead: number, isResting: boolean): number {
    this.shift ??= present - time;
    this.countStragglers(time, time + this.shift < playhead - LEAP);

    const wasSetForward = !isResting && time + this.shift > present + LEAP;
    const wasSetBack = this.stragglers >= STRAGGLERS;
    if (wasSetForward || wasSetBack) {
      this.shift = present - time;
      this.stragglers = 0;
    }
    return time + this.shift;
  }

  private countStragglers(time: number, isStraggler: boolean): void {
    if (!isStraggler) {
      this.stragglers = 0;
    } else if (time !== this.lastStraggler) {
      this.stragglers = time > this.lastStraggler ? this.stragglers + 1 : 1;
      this.lastStraggler = time;
    }
  }
}
