import { lerp } from '../numbers.js';
import { checkOriented, isInSpace, isPaced } from '../pose-kind.js';
import { moveTo, poseBetween, type Oriented } from '../space/pose.js';
import type { Point, Pose } from '../types.js';

/** The fields that paces and decorators add. They tell of the head, and not of the place. */
const FIELDS_OF_THE_HEAD = [
  'distance',
  'progress',
  'speed',
  'travelled',
  'lap',
  'arrived',
  'jumped',
  'passed',
  'authored',
  'waiting',
  'nextStop',
  'held',
  'frame',
  'riders',
] as const;

type FieldOfTheHead = (typeof FIELDS_OF_THE_HEAD)[number];
type CourseFields<T> = Omit<T, FieldOfTheHead>;

/** The pose of a follower of `T`: with the further fields of its course, if it has any. */
export type Carried<T> = T extends
  { travelled: number; distance: number; passed: unknown } | Oriented
  ? keyof CourseFields<T> extends keyof Pose
    ? Pose
    : CourseFields<T> & Pose
  : Pose;

/** A pose of the head, with only the fields that its course gave it. Flat paths need none. */
export type Sample = Pose & { z?: number } & Record<string, unknown>;

const OF_THE_HEAD = new Set<string>(FIELDS_OF_THE_HEAD);
const OF_A_FLAT_POSE = new Set<string>(['x', 'y', 'heading', ...FIELDS_OF_THE_HEAD]);

/** What a head's course says beyond `x`, `y` and `heading`. A plain point's other fields are not that. */
export function sampleOf(head: Point): Sample | undefined {
  const inSpace = isInSpace(head);
  const isOnCourse = inSpace || isPaced(head);
  if (!isOnCourse || !hasFurtherFields(head)) return undefined;

  const sample = {} as Sample;
  for (const name in head) {
    if (!OF_THE_HEAD.has(name)) sample[name] = (head as Sample)[name];
  }
  return inSpace ? copyOfSample(checkOriented('head', sample) as Sample & Oriented) : sample;
}

function hasFurtherFields(head: Point): boolean {
  for (const name in head) {
    if (!OF_A_FLAT_POSE.has(name)) return true;
  }
  return false;
}

export function isOriented(sample: Sample): sample is Sample & Oriented {
  return isInSpace(sample);
}

export function copyOfSample(sample: Sample): Sample {
  return isOriented(sample) ? moveTo(sample, sample) : { ...sample };
}

/** Numbers and orientations are blended. Any other field is that of the nearer sample. */
export function sampleBetween(
  from: Sample | undefined,
  to: Sample | undefined,
  share: number,
): Sample | undefined {
  if (!from || !to || share >= 1) return to && copyOfSample(to);
  if (share <= 0) return copyOfSample(from);

  const blend = { ...(share < 0.5 ? from : to) };
  for (const name in blend) {
    const start = from[name];
    const end = to[name];
    const areNumbers = typeof start === 'number' && typeof end === 'number';
    if (areNumbers && Number.isFinite(end - start)) blend[name] = lerp(start, end, share);
  }
  if (!isOriented(from) || !isOriented(to)) return blend;
  return turnAs(blend, poseBetween(from, to, share));
}

/** Gives a sample the orientation of a pose, in place. */
export function turnAs(sample: Sample, pose: Oriented): Sample {
  const { forward, up, heading, quaternion, worldUp } = pose;
  Object.assign(sample, { forward, up, heading });
  if (quaternion) sample.quaternion = quaternion;
  if (worldUp) sample.worldUp = worldUp;
  return sample;
}

/** Gives a pose the fields of a sample. In space that includes the heading, which is over the ground. */
export function withSample<P extends Pose>(pose: P, sample: Sample | undefined): P {
  if (!sample) return pose;
  const { x, y } = pose;
  const heading = isOriented(sample) ? sample.heading : pose.heading;
  return Object.assign(pose, sample, { x, y, heading });
}
