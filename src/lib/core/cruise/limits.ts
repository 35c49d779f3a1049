import { checkDistance, checkList, checkNonNegative, checkPositive, orInfinity } from '../check.js';
import { MAX_POINTS } from '../limits.js';
import { checkedLater, checkOptions, type Rules } from '../options.js';
import type { Waypoint } from '../path/types.js';
import type { Distance } from '../types.js';

/** A stretch of a course with a lower top speed. */
export interface Zone {
  /** Where it begins. On a closed course, a zone whose `from` is beyond its `to` spans the seam. */
  from: Distance;
  /** Where it ends. */
  to: Distance;
  /** Units per second, above 0. */
  speed: number;
}

/** A place to come to rest on the way. */
export interface Stop {
  /** How far along the course it is. */
  at: Distance;
  /** How long to wait there, in milliseconds. */
  wait: number;
}

/** What holds a mover back, in the options of `cruise` and `cruiseTime`. */
export interface CruiseLimitOptions<D = unknown> {
  /** How fast it may gain speed, in units per second². Default: no limit. */
  acceleration?: number | undefined;
  /** How fast it may lose speed, in units per second². Default: `acceleration`. */
  braking?: number | undefined;
  /**
   * The greatest sideways acceleration, in units per second². It slows before a bend, takes a sharp
   * corner as if it were rounded off by a unit or less, and halts at a cusp. Default: no limit.
   */
  cornering?: number | undefined;
  /** Stretches with a lower top speed. It is already at that speed as it enters. */
  zones?: readonly Zone[] | undefined;
  /**
   * Where it waits on every lap: a list, or a function that gives each waypoint's wait in
   * milliseconds, or nothing. It does not wait where it sets off, nor on arrival.
   */
  stops?:
    readonly Stop[] | ((waypoint: Waypoint<D>) => number | undefined | null | false) | undefined;
}

/** The same, checked and copied, with defaults filled in. */
export interface Limits<D = unknown> {
  acceleration: number;
  braking: number;
  cornering: number;
  zones: readonly Zone[];
  stops: NonNullable<CruiseLimitOptions<D>['stops']>;
}

const MAX_ZONES = 10_000;

export const LIMIT_RULES: Rules = {
  acceleration: /* @__PURE__ */ orInfinity(checkPositive),
  braking: /* @__PURE__ */ orInfinity(checkPositive),
  cornering: /* @__PURE__ */ orInfinity(checkPositive),
  zones: checkedLater,
  stops: checkedLater,
};

/** Takes options that have met `LIMIT_RULES`. */
export function readLimits<D>(options: CruiseLimitOptions<D>): Limits<D> {
  const { acceleration = Infinity, braking = acceleration, cornering = Infinity } = options;
  const { zones = [], stops = [] } = options;
  return {
    acceleration,
    braking,
    cornering,
    zones: checkList('zones', zones, 0, MAX_ZONES).map(readZone),
    stops:
      typeof stops === 'function' ? stops : checkList('stops', stops, 0, MAX_POINTS).map(readStop),
  };
}

function readZone(zone: Zone, index: number): Zone {
  const name = `zones[${index}]`;
  const rules = { from: checkedLater, to: checkedLater, speed: checkedLater };
  const { from, to, speed } = checkOptions(name, zone, rules);
  checkDistance(`${name}.from`, from);
  checkDistance(`${name}.to`, to);
  return { from, to, speed: checkPositive(`${name}.speed`, speed) };
}

function readStop(stop: Stop, index: number): Stop {
  const name = `stops[${index}]`;
  const { at, wait } = checkOptions(name, stop, { at: checkedLater, wait: checkedLater });
  checkDistance(`${name}.at`, at);
  return { at, wait: checkNonNegative(`${name}.wait`, wait) };
}
