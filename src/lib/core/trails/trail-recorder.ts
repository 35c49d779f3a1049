import { checkLimit, MAX_COUNT } from '../limits.js';
import type { PoseLike } from '../types.js';
import { hasBounced, isBacking, withoutDetour } from './backing.js';
import { readHead, type Head } from './head.js';
import { lastPrintBehind } from './retrace.js';
import { Ruler } from './ruler.js';
import {
  movedPrint,
  printAfter,
  startingPrint,
  type Footprint,
  type Span,
  type Track,
} from './track.js';
import type { TrailOptions } from './trail-options.js';
import { RecordedTrail, type History } from './trail.js';
import { wayBetween, type Place } from './way.js';

const LENGTH_WITHOUT_FOLLOWERS = 1000;
/** The points kept beyond what is needed, for a head that may back up: a minute's worth at 60 Hz. */
const RESERVE = 3600;
/** Spent points are dropped once there are this many, and an eighth as many again as are kept. */
const LEAST_TO_DROP = 32;

/** Records where one head goes, and forgets what nobody needs. */
export class TrailRecorder {
  private readonly owner: string;
  private readonly options: TrailOptions;
  private readonly history: History;
  private readonly ruler: Ruler;
  /** Earlier trails still read the track, so it is only ever appended to, or replaced. */
  private track: Track = emptyTrack();
  /** The trail is from `first` to before `last`. The reserve lies before it, and what was retraced after. */
  private first = 0;
  private last = 0;
  /** The head. It joins the track when the head leaves it, if it is `firm`. */
  private tip!: Footprint;
  private firm = true;
  private head: Head | undefined;
  private backing = false;

  /** `owner` is the function to name in errors. */
  constructor(owner: string, options: TrailOptions) {
    this.owner = owner;
    this.options = options;
    this.history = { wrap: options.wrap, claims: new Map() };
    this.ruler = new Ruler(options.wrap);
  }

  record(value: PoseLike): RecordedTrail {
    const head = readHead(this.owner, value);
    if (this.head) this.follow(this.head, head);
    else this.startAt(head, 0);
    this.head = head;
    if (this.last === 0) this.track.startHeading = head.heading;

    const reach = this.reach();
    this.trim(reach, Number.isNaN(head.speed) ? 0 : RESERVE);
    return new RecordedTrail(this.history, this.span(), head.heading ?? this.tip.heading, reach);
  }

  private span(): Span {
    return { track: this.track, first: this.first, last: this.last, tip: this.tip };
  }

  private startAt(head: Head, heading: number): void {
    this.track = emptyTrack();
    this.first = 0;
    this.last = 0;
    this.tip = startingPrint(head, head.heading ?? heading);
    this.firm = true;
  }

  private follow(before: Head, head: Head): void {
    const { ruler } = this;
    ruler.calibrate(before, head);
    const gap = ruler.gap(before, head);
    const hasMoved = gap > 0 || head.travelled > before.travelled;
    this.backing = hasMoved && isBacking(before, head, ruler);
    const direct = hasBounced(before, head) ? withoutDetour(before, head) : head;
    if (this.backing) return this.backUp(head, direct.travelled - before.travelled, gap);

    if (head.jumped || head.passed.length > 0) this.callAtWaypoints(before, direct);
    this.moveTo(head);
  }

  private callAtWaypoints(before: Head, head: Head): void {
    for (const call of wayBetween(before, head, this.ruler)) {
      if (call.isLanding) this.jumpTo(call);
      else this.moveTo(call);
      this.firm = true;
    }
  }

  private moveTo(place: Place): void {
    const { minStep = 0, teleport = Infinity } = this.options;
    const { tip, ruler } = this;
    const next = printAfter(tip, place, ruler);
    const length = next.odometer - tip.odometer;
    if (length > teleport) return this.jumpTo(place);
    if (length === 0) {
      this.tip = movedPrint(tip, place);
      return;
    }

    if (this.firm) this.keep(tip);
    const anchor = this.track.prints[this.last - 1];
    this.tip = this.firm ? next : printAfter(anchor, place, ruler);
    this.firm = this.tip.odometer - anchor.odometer >= minStep;
  }

  private jumpTo(place: Place): void {
    const { tip, last } = this;
    // Of several jumps in a row, only the last landing is ever stood on.
    const hasWalked = last > 0 && tip.odometer > this.track.odometers[last - 1];
    if (hasWalked) this.keep(tip);
    this.tip = movedPrint(tip, place);
    this.firm = true;
  }

  /** Takes back the part of the trail that the head has retraced. Past its end, a new one starts. */
  private backUp(head: Head, travelled: number, gap: number): void {
    const { minStep = 0, teleport = Infinity } = this.options;
    const jumped = head.jumped || gap > teleport;
    const atMost = Number.isNaN(travelled) ? Math.min(gap, teleport) : travelled;
    const went = jumped ? atMost : Math.max(atMost, gap);
    const behind = lastPrintBehind(this.span(), head, went, this.ruler);
    if (behind === undefined) return this.startAt(head, this.tip.heading);

    const anchor = this.track.prints[behind];
    this.tip = printAfter(anchor, head, this.ruler);
    const length = this.tip.odometer - anchor.odometer;
    this.last = length > 0 ? behind + 1 : behind;
    this.firm = length === 0 || length >= minStep;
  }

  private keep(print: Footprint): void {
    if (this.last < this.track.prints.length) this.copyTrack(0);
    this.track.prints.push(print);
    this.track.odometers.push(print.odometer);
    this.last++;
  }

  /** How far back anyone needs the trail. */
  private reach(): number {
    const { claims } = this.history;
    let reach = this.options.length ?? (claims.size > 0 ? 0 : LENGTH_WITHOUT_FOLLOWERS);
    for (const claim of claims.values()) reach = Math.max(reach, claim);
    return reach;
  }

  private trim(reach: number, reserve: number): void {
    const { last } = this;
    if (last === 0) {
      this.first = 0;
      return;
    }
    const { odometers } = this.track;
    const oldest = odometers[last - 1] - reach;
    let first = Math.min(this.first, last - 1);
    while (this.backing && first > 0 && odometers[first] > oldest) first--;
    while (first + 1 < last && odometers[first + 1] <= oldest) first++;
    this.first = first;
    checkLimit('The number of points in a trail (see minStep)', last - first, MAX_COUNT);

    const spent = first - reserve;
    if (spent > LEAST_TO_DROP + (last - spent) / 8) this.copyTrack(spent);
  }

  /** Replaces the track by a copy, without the points before `start` or those that were retraced. */
  private copyTrack(start: number): void {
    const { prints, odometers, startHeading } = this.track;
    this.track = {
      prints: prints.slice(start, this.last),
      odometers: odometers.slice(start, this.last),
      startHeading: start === 0 ? startHeading : undefined,
    };
    this.first -= start;
    this.last -= start;
  }
}

function emptyTrack(): Track {
  return { prints: [], odometers: [], startHeading: undefined };
}
