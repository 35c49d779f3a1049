import { checkAim, checkNonNegative, checkPoint, checkPositive, orInfinity } from '../check.js';
import { checkedLater, checkOptions } from '../options.js';
import { checkLimit, MAX_COUNT } from '../limits.js';
import { gapBetween, headingOf, magnitude } from '../numbers.js';
import type { Point, PoseLike } from '../types.js';
import type { TravelPose } from '../travel/travel-pose.js';
import { RecordedTrail, type Footprint, type History, type Track } from './trail.js';
import { stepBetween, type Wrap } from './wrap.js';

/** The options of `headTrail`. */
export interface TrailOptions {
  /**
   * The least movement that records a point. A few pixels smooth a pointer's jitter. The head
   * itself is always exact, and slower movement adds up. Default: 0.
   */
  minStep?: number | undefined;
  /**
   * How much of the trail to keep, if that is more than its followers need. Default: what they
   * need, or 1,000 units while it has none.
   */
  length?: number | undefined;
  /** Makes leaving one edge for the other add only the true distance. Followers wrap too. */
  wrap?: Wrap | undefined;
  /** A move longer than this is a jump: it adds no distance, and followers jump there too. */
  teleport?: number | undefined;
}

const LENGTH_WITHOUT_FOLLOWERS = 1000;

export function readTrailOptions(options: TrailOptions): TrailOptions {
  const { minStep, length, wrap, teleport } = checkOptions('headTrail', options, {
    minStep: checkNonNegative,
    length: checkNonNegative,
    wrap: checkedLater,
    teleport: orInfinity(checkPositive),
  });
  if (wrap === undefined) return { minStep, length, teleport };
  const width = checkPositive('wrap.width', wrap?.width);
  const height = checkPositive('wrap.height', wrap.height);
  return { minStep, length, teleport, wrap: { width, height } };
}

/** Records where one head goes, and forgets what nobody needs. */
export class TrailRecorder {
  private readonly options: TrailOptions;
  private readonly history: History;
  private track: Track = { prints: [], odometers: [] };
  private first = 0;
  /** The head. It joins the track when the head leaves it, if it is `firm`. */
  private tip: Footprint | undefined;
  private firm = true;
  private travelled = NaN;

  constructor(options: TrailOptions) {
    this.options = options;
    this.history = { wrap: options.wrap, claims: new Map() };
  }

  record(value: PoseLike): RecordedTrail {
    const head = checkAim('head', value);
    const { passed, travelled = NaN, jumped } = value as Partial<TravelPose>;
    if (!this.tip) {
      const { x, y, heading = 0 } = head;
      this.tip = { x, y, heading, odometer: 0, cos: 0, sin: 0 };
    } else if (jumped || (Array.isArray(passed) && passed.length)) {
      const waypoints = Array.from(Array.isArray(passed) ? passed : [], (point, index) =>
        checkPoint('head.passed', point, index),
      );
      this.moveThrough([this.tip, ...waypoints, head], travelled - this.travelled, jumped === true);
    }
    const tip = this.moveTo(head);
    this.travelled = travelled;

    const reach = this.trim();
    const heading = head.heading ?? tip.heading;
    return new RecordedTrail(this.history, this.track, this.first, tip, heading, reach);
  }

  /**
   * Goes by way of the waypoints that a pose has passed. If that is further than the pose says it
   * went, then it jumped, or else it was shifted off its path and the waypoints are not on its way.
   */
  private moveThrough(
    stops: (Point & { heading?: number })[],
    went: number,
    jumped: boolean,
  ): void {
    const gaps = stops.slice(1).map((stop, index) => gapBetween(stops[index], stop));
    const total = gaps.reduce((sum, gap) => sum + gap, 0);
    const tooFar = total > went * (1 + 1e-4);
    if (tooFar && !jumped) return;

    const longest = gaps.reduce((best, gap, index) => (gap > gaps[best] ? index : best), 0);
    gaps.forEach((gap, index) => {
      const { x, y, heading } = stops[index + 1];
      if (tooFar && index === longest) {
        // It landed earlier in the tick, and has since come the rest of its way.
        const since = heading === undefined ? 0 : Math.max(0, went - (total - gap));
        const along = heading ?? 0;
        this.jumpTo({ x: x - since * Math.cos(along), y: y - since * Math.sin(along) });
      }
      this.moveTo({ x, y });
      this.firm = true;
    });
  }

  private moveTo(point: Point): Footprint {
    const { minStep = 0, teleport = Infinity } = this.options;
    const tip = this.tip as Footprint;
    const step = this.stretch(tip, point);
    if (step.odometer === tip.odometer) return (this.tip = { ...tip, x: point.x, y: point.y });
    if (step.odometer - tip.odometer > teleport) return this.jumpTo(point);

    if (this.firm) this.keep(tip);
    const anchor = this.track.prints.at(-1) as Footprint;
    this.tip = this.firm ? step : this.stretch(anchor, point);
    this.firm = this.tip.odometer - anchor.odometer >= minStep;
    return this.tip;
  }

  private jumpTo({ x, y }: Point): Footprint {
    const tip = this.tip as Footprint;
    // Of several jumps in a row, only the last landing is ever stood on.
    if (tip.odometer > (this.track.odometers.at(-1) ?? tip.odometer)) this.keep(tip);
    this.firm = true;
    return (this.tip = { ...tip, x, y });
  }

  private keep(print: Footprint): void {
    this.track.prints.push(print);
    this.track.odometers.push(print.odometer);
  }

  private stretch(from: Footprint, { x, y }: Point): Footprint {
    const { x: dx, y: dy } = stepBetween(from, { x, y }, this.options.wrap);
    const length = magnitude(dx, dy);
    if (!length) return { ...from, x, y };
    const odometer = from.odometer + length;
    return { x, y, heading: headingOf(dx, dy), odometer, cos: dx / length, sin: dy / length };
  }

  /** Drops what lies further back than anyone needs, and returns how far that is. */
  private trim(): number {
    const { claims } = this.history;
    let reach = this.options.length ?? (claims.size ? 0 : LENGTH_WITHOUT_FOLLOWERS);
    for (const claim of claims.values()) reach = Math.max(reach, claim);

    const { prints, odometers } = this.track;
    const oldest = (odometers.at(-1) ?? 0) - reach;
    while (this.first + 1 < prints.length && odometers[this.first + 1] <= oldest) this.first++;
    checkLimit(
      'The number of points in a trail (see minStep)',
      prints.length - this.first,
      MAX_COUNT,
    );
    // A copy, because earlier trails still read the old list.
    if (this.first > 32 + prints.length / 2) {
      this.track = { prints: prints.slice(this.first), odometers: odometers.slice(this.first) };
      this.first = 0;
    }
    return reach;
  }
}
