import { distanceAt } from '../extent.js';
import { clamp, countUpTo } from '../numbers.js';
import { isPath } from '../path/measured-path.js';
import type { Pose } from '../types.js';
import type { CheckedCourse } from './checked-course.js';
import { facesByHeading, withPlaceOf } from './flat-geometry.js';
import type { Journey } from './journey.js';
import { ROUNDING, seamsAt } from './layout.js';

/** A smaller turn than this, in radians, is rounding and no corner. */
const LEAST_CORNER = 1e-9;

/**
 * Where a mover stands on its course, and which way it faces. `parked` is how it stood before it
 * set off on this course, if `keepsHeading` said that it matters. One that `isStanding` has come
 * to rest here.
 */
export function place<P extends Pose>(
  course: CheckedCourse<P>,
  journey: Journey,
  parked?: P,
  isStanding: boolean = false,
): P {
  const { geometry, layout } = course;
  const { position, offset, lapLength } = journey;
  let pose = course.at(position);
  if (offset === 0 || offset === lapLength || isStanding) pose = faceOwnSide(course, journey, pose);
  if (journey.facing < 0) pose = geometry.turnRound(pose);

  const leaving = journey.lap === 0 ? parked : undefined;
  if (leaving && offset === 0) return faceLike(pose, leaving);
  if (journey.plan.wheelbase) pose = sitOnAxles(course, journey, pose, leaving);

  if (layout.closed) {
    const seams = seamsAt(layout, position) + journey.lap * journey.roundsPerLap;
    return seams === 0 ? pose : geometry.onLap(pose, seams);
  }
  const beyondEnd = position - distanceAt(layout, position);
  return beyondEnd === 0 ? pose : geometry.ahead(pose, journey.facing * beyondEnd);
}

/** Whether a mover that stands as `parked` is to keep its heading until it moves on a new journey. */
export function keepsHeading<P extends Pose>(
  course: CheckedCourse<P>,
  journey: Journey,
  parked: P,
): boolean {
  const hasLength = course.layout.length > 0;
  // Without a wheelbase, the heading is the tangent wherever there is one.
  if (hasLength && !journey.plan.wheelbase) return false;
  const start = course.at(journey.from);
  if (course.geometry.gapBetween(start, parked) <= course.tolerance) return true;
  // A path of no length has no direction, unless it was told one, as a route is by its road.
  const wasTold = isPath(course.source) && course.source.outline.heading !== undefined;
  return !hasLength && !wasTold && facesByHeading(start);
}

function faceLike<P extends Pose>(pose: P, model: P): P {
  if (facesByHeading(pose)) return { ...pose, heading: model.heading };
  // They are in the same place, so the model serves whole.
  return structuredClone(model);
}

/** On a corner, a mover faces the way that it came or, at the start of a lap, that it will go. */
function faceOwnSide<P extends Pose>(course: CheckedCourse<P>, journey: Journey, pose: P): P {
  const { position, offset, way, lapLength } = journey;
  if (lapLength === 0) return pose;
  const inward = offset === 0 ? way : -way;
  const beside = course.at(position + inward * ROUNDING * course.layout.length);
  const isCorner = course.geometry.turnBetween(pose, beside) > LEAST_CORNER;
  return isCorner ? withPlaceOf(beside, pose) : pose;
}

/** Turns a pose along the line between two points of the course, one behind and one ahead. */
function sitOnAxles<P extends Pose>(
  course: CheckedCourse<P>,
  journey: Journey,
  pose: P,
  parked: P | undefined,
): P {
  const { geometry, layout, tolerance } = course;
  const { offset, facing, plan } = journey;
  const reach = (plan.wheelbase ?? 0) / 2;
  const distance = distanceAt(layout, journey.position);
  const [least, most] = subpathAround(course, distance);
  const axle = (ahead: number): P => course.at(clamp(distance + facing * ahead, least, most));

  // As it pulls away, the back axle is still on the line that it parked along.
  const isPullingAway = parked !== undefined && offset > 0 && offset < reach;
  const back = isPullingAway ? behind(course, parked, reach - offset) : axle(-reach);
  const front = axle(isPullingAway ? offset : reach);
  return geometry.gapBetween(back, front) > tolerance ? geometry.aim(pose, back, front) : pose;
}

function behind<P extends Pose>({ geometry, source }: CheckedCourse<P>, pose: P, by: number): P {
  // Without a geometry of its own only x and y are read, so no other field is left behind.
  const { x, y, heading } = pose;
  return geometry.ahead(source.geometry?.ahead ? pose : ({ x, y, heading } as P), -by);
}

const gapsByCourse = new WeakMap<object, number[]>();

/** The positions between which a course runs on from a distance without a gap. */
function subpathAround(course: CheckedCourse, distance: number): [least: number, most: number] {
  const gaps = gapsByCourse.get(course) ?? findGaps(course);
  const next = countUpTo(gaps, distance);
  const most = (gaps[next] ?? Infinity) - ROUNDING * course.layout.length;
  return [gaps[next - 1] ?? -Infinity, most];
}

/** A gap lies between two waypoints at one distance. On a closed course they repeat on both sides. */
function findGaps(course: CheckedCourse): number[] {
  const { distances, length, closed } = course.layout;
  const inside = distances.filter((distance, index) => {
    if (distance !== distances[index - 1]) return false;
    const before = course.at(distance - ROUNDING * length);
    return course.geometry.gapBetween(before, course.at(distance)) > 2 * course.tolerance;
  });
  const shifts = closed ? [-length, 0, length] : [0];
  const gaps = shifts.flatMap((shift) => inside.map((gap) => gap + shift));
  gapsByCourse.set(course, gaps);
  return gaps;
}
