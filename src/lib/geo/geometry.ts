import { shorterWay } from '../core/numbers.js';
import type { Geometry } from '../core/travel/course.js';
import { geodesicBetween, goStraight } from './geodesic.js';
import { DEGREE, geoPose } from './pose.js';
import type { GeoPose, LngLat } from './types.js';

/** What a bearing at `from` becomes when it is carried to `to` without turning. */
function carry(bearing: number, from: LngLat, to: LngLat): number {
  const { leaving, arriving } = geodesicBetween(from, to);
  return bearing + arriving - leaving;
}

export function withBearing(pose: GeoPose, bearing: number): GeoPose {
  return { ...pose, ...geoPose(pose, bearing) };
}

/** The geometry of a line that gains `winding` degrees of longitude on each lap. */
export function globeGeometry(winding: number): Geometry<GeoPose> {
  return {
    gapBetween: (a, b) => geodesicBetween(a, b).length,
    // A bearing changes along a straight line, and by half a turn at a pole.
    turnBetween: (a, b) => Math.abs(shorterWay(b.bearing - carry(a.bearing, a, b), 360)) * DEGREE,
    turnRound: (pose) => withBearing(pose, pose.bearing + 180),
    aim(pose, back, front) {
      const chord = geodesicBetween(back, front);
      return chord.length > 0 ? withBearing(pose, carry(chord.leaving, back, pose)) : pose;
    },
    ahead: (pose, distance) => ({ ...pose, ...goStraight(pose, pose.bearing, distance) }),
    onLap(pose, laps) {
      const lng = pose.lng + laps * winding;
      return { ...pose, x: lng, lng };
    },
  };
}
