import { isNumber } from '../check.js';
import { gapBetween, lerp } from '../numbers.js';
import { addScaled, type Vector } from '../space/vector.js';
import { noseOf, type Head, type Mark } from './head.js';
import {
  isLonger,
  isSameDistance,
  legsBetween,
  lengthOfLegs,
  sharesAlong,
  type Leg,
} from './legs.js';
import { orientationsAlong } from './orientations.js';
import type { Ruler } from './ruler.js';
import { isOriented, sampleBetween, turnAs, type Sample } from './sample.js';

/** A place that a head has been. */
export interface Place extends Vector {
  sample: Sample | undefined;
}

/** A place that it came by between two poses. */
export interface Call extends Place {
  /** Whether it jumped there. */
  isLanding: boolean;
}

/** Where a head went between two poses: by its waypoints, and by the place where a jump landed. */
export function wayBetween(before: Head, head: Head, ruler: Ruler): Call[] {
  const went = head.travelled - before.travelled;
  const waypoints = withHeights(before, head);
  const marks = [before, ...waypoints, head];
  const legs = legsBetween(marks, went, head.jumped, (from, to) => ruler.gap(from, to));
  const samples = samplesAlong(before.sample, head.sample, marks, legs);
  const calls = waypoints.map((waypoint, index) =>
    callAt(waypoint, samples[index], legs[index].isJump),
  );

  const covered = lengthOfLegs(legs);
  const lastLeg = legs[legs.length - 1];
  if (lastLeg.isJump) {
    // It landed earlier in the tick, and has since come the rest of its way.
    const since = Math.max(0, went - covered);
    return [...calls, callAt(aheadOf(head, -since), head.sample, true)];
  }
  if (head.jumped || calls.length === 0 || !isLonger(covered, went)) return calls;

  // The head is off its path. Its waypoints are on its way only if they were moved with it.
  const sinceLast = Math.abs(head.distance - marks[marks.length - 2].distance);
  if (!isSameDistance(lastLeg.length + went, sinceLast + went)) return [];
  const toFirst = Math.abs(waypoints[0].distance - before.distance);
  if (!isLonger(legs[0].length, toFirst)) return calls;
  // A lane runs straight up to a corner, and then swings round it in no distance.
  return [callAt(aheadOf(before, toFirst), before.sample, false), ...calls];
}

function samplesAlong(
  from: Sample | undefined,
  to: Sample | undefined,
  marks: readonly Mark[],
  legs: readonly Leg[],
): (Sample | undefined)[] {
  const samples = sharesAlong(legs).map((share) => sampleBetween(from, to, share));
  const inSpace = from && to && isOriented(from) && isOriented(to);
  if (!inSpace) return samples;
  const orientations = orientationsAlong(from, to, marks, legs);
  return samples.map((sample, index) => turnAs(sample as Sample, orientations[index]));
}

function aheadOf(head: Head, distance: number): Vector {
  const nose = noseOf(head);
  return nose ? addScaled(head, nose, distance) : head;
}

function callAt({ x, y, z }: Vector, sample: Sample | undefined, isLanding: boolean): Call {
  const hasHeight = sample !== undefined && isNumber(sample.z);
  return { x, y, z, sample: hasHeight ? { ...sample, z } : sample, isLanding };
}

/** The waypoints passed. Those of an app's own course may lack the `z` that its poses have. */
function withHeights(before: Head, head: Head): Mark[] {
  return head.passed.map((waypoint) => {
    const hasOwn = head.hasHeight && !Number.isNaN(waypoint.z);
    if (hasOwn) return waypoint;
    const behind = gapBetween(before, waypoint);
    const share = behind > 0 ? behind / (behind + gapBetween(waypoint, head)) : 0;
    return { ...waypoint, z: lerp(before.z, head.z, share) };
  });
}
