/** One subscriber's place in the loop. */
interface Member {
  tick(milliseconds: number): void;
  /** The timestamp of the last frame that it has had. It has had none if it joined between two. */
  lastFrame: number | undefined;
  joinedAt: number;
}

/** A request for a frame, with the timers that took it: a test may replace those at any time. */
interface Request {
  madeAt: number;
  madeWith: typeof requestAnimationFrame;
  cancel(): void;
}

/** Those who join within this many milliseconds of each other start together, and so keep in step. */
const TOGETHER = 1;

/** Serves any number of subscribers from one frame request, and counts time for each by itself. */
class FrameLoop {
  private readonly members = new Set<Member>();
  private request: Request | undefined;
  /** The timestamp of the frame that is being delivered. */
  private presentFrame: number | undefined;
  private latestJoin = -Infinity;
  private startOfJoins = 0;

  /** Whether the timers that it waits on have been replaced or reset, so that no frame will come. */
  isStranded(): boolean {
    const { request } = this;
    if (!request) return false;
    return request.madeWith !== requestAnimationFrame || performance.now() < request.madeAt;
  }

  join(tick: (milliseconds: number) => void): () => void {
    const now = performance.now();
    if (now - this.latestJoin >= TOGETHER) this.startOfJoins = now;
    this.latestJoin = now;
    // One that joins during a frame starts from that frame, however long the drawing has taken.
    const member = { tick, lastFrame: this.presentFrame, joinedAt: this.startOfJoins };
    this.members.add(member);

    // Fake timers that were cleared before any time had passed leave no other sign.
    if (this.request?.madeAt === now) this.cancelRequest();
    this.requestFrame();
    return () => this.leave(member);
  }

  private leave(member: Member): void {
    this.members.delete(member);
    if (this.members.size > 0) return;
    this.cancelRequest();
    this.latestJoin = -Infinity;
  }

  private requestFrame(): void {
    const isDelivering = this.presentFrame !== undefined;
    if (this.request || isDelivering || this.members.size === 0) return;
    const cancelFrame = globalThis.cancelAnimationFrame;
    const id = requestAnimationFrame((timestamp) => this.deliver(timestamp));
    this.request = {
      madeAt: performance.now(),
      madeWith: requestAnimationFrame,
      cancel: () => cancelFrame?.(id),
    };
  }

  private cancelRequest(): void {
    this.request?.cancel();
    this.request = undefined;
  }

  private deliver(timestamp: number): void {
    // A frame's timestamp can be earlier than a join that came before it, so first ticks use this.
    const now = performance.now();
    this.request = undefined;
    this.presentFrame = timestamp;
    try {
      for (const member of [...this.members]) {
        const { lastFrame, joinedAt } = member;
        member.lastFrame = timestamp;
        member.tick(lastFrame === undefined ? now - joinedAt : timestamp - lastFrame);
      }
    } finally {
      this.presentFrame = undefined;
      this.latestJoin = -Infinity;
      this.requestFrame();
    }
  }
}

let loop: FrameLoop | undefined;

/** Calls `tick` on every animation frame, with the time since the last. Returns how to stop. */
export function onEachFrame(tick: (milliseconds: number) => void): () => void {
  if (!loop || loop.isStranded()) loop = new FrameLoop();
  return loop.join(tick);
}
