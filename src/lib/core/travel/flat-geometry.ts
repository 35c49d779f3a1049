import { WaylineError } from '../errors.js';
import { gapBetween, headingOf, shorterWay, TAU, turnRound } from '../numbers.js';
import type { Pose } from '../types.js';
import type { Geometry } from './course.js';

/** Fields that say which way a pose faces, and so must turn when its heading does. */
const DIRECTIONS = ['forward', 'quaternion', 'bearing'];
/** Fields that say where a pose is, and so must move when its x and y do. */
const COORDINATES = ['z', 'lng', 'lat'];

/** Whether `heading` is all that says which way a pose faces. */
export function facesByHeading(pose: Pose): boolean {
  return !DIRECTIONS.some((field) => field in pose);
}

/** A pose in exactly the place of another. */
export function withPlaceOf<P extends Pose>(pose: P, model: P): P {
  const place = Object.entries(model).filter(([field]) => COORDINATES.includes(field));
  return { ...pose, ...Object.fromEntries(place), x: model.x, y: model.y };
}

function refuseFields(pose: Pose, fields: string[], method: keyof Geometry): void {
  const field = fields.find((name) => name in pose);
  if (field === undefined) return;
  const message = `This course's poses have "${field}", which would be left behind. Give the course a geometry.${method}.`;
  throw new WaylineError('invalid-argument', message);
}

/** The geometry of poses that `x`, `y` and `heading` describe. Other fields are kept as they are. */
export const FLAT: Geometry = {
  gapBetween,
  turnBetween: (a, b) => Math.abs(shorterWay(b.heading - a.heading, TAU)),
  turnRound(pose) {
    refuseFields(pose, DIRECTIONS, 'turnRound');
    return { ...pose, heading: turnRound(pose.heading) };
  },
  aim(pose, back, front) {
    refuseFields(pose, DIRECTIONS, 'aim');
    return { ...pose, heading: headingOf(front.x - back.x, front.y - back.y) };
  },
  ahead(pose, distance) {
    refuseFields(pose, COORDINATES, 'ahead');
    const x = pose.x + distance * Math.cos(pose.heading);
    const y = pose.y + distance * Math.sin(pose.heading);
    return { ...pose, x, y };
  },
  onLap: (pose) => pose,
};
