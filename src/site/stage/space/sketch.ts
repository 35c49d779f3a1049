// A view as SVG lines, for wherever three.js is not drawing it.
import type { Pose3, Vector } from 'wayline/3d';
import { ahead, fieldOfView, overlook, type View } from './view.js';

type Triple = [number, number, number];

const NEAREST = 0.3;
const SKYWARD = { x: 0, y: 1, z: 0 };

const triple = ({ x, y, z }: Vector): Triple => [x, y, z];
const between = (from: Vector, to: Vector): Triple => [to.x - from.x, to.y - from.y, to.z - from.z];
const dot = (a: Triple, b: Triple): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const unit = (a: Triple): Triple => a.map((part) => part / (Math.hypot(...a) || 1)) as Triple;
const cross = (a: Triple, b: Triple): Triple => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** A point in a mover's own frame. */
function beside(pose: Pose3, side: number, above: number, along = 0): Vector {
  const [x, y, z] = cross(triple(pose.forward), triple(pose.up));
  const from = ahead(pose, along);
  return {
    x: from.x + x * side + pose.up.x * above,
    y: from.y + y * side + pose.up.y * above,
    z: from.z + z * side + pose.up.z * above,
  };
}

/** Gives the function that draws a line through points in space as SVG path data. */
function penFor(view: View, width: number, height: number): (points: Vector[]) => string {
  const { path, eye, aim } = view;
  const { from, at } = eye ? { from: eye, at: ahead(eye, 1) } : overlook(path);
  const forward = unit(between(from, at));
  const right = unit(cross(forward, triple(eye && aim === 'quaternion' ? eye.up : SKYWARD)));
  const up = cross(right, forward);
  const zoom = height / 2 / Math.tan((fieldOfView(view) * Math.PI) / 360);
  return (points) => {
    let d = '';
    let command = 'M';
    for (const point of points) {
      const sight = between(from, point);
      const depth = dot(sight, forward);
      const x = width / 2 + (zoom * dot(sight, right)) / depth;
      const y = height / 2 - (zoom * dot(sight, up)) / depth;
      if (depth > NEAREST) d += `${command}${x.toFixed(1)} ${y.toFixed(1)}`;
      command = depth > NEAREST ? 'L' : 'M';
    }
    return d;
  };
}

export function sketch(
  view: View,
  width: number,
  height: number,
): { track: string; movers: string } {
  const draw = penFor(view, width, height);
  const poses = view.path.sample({ count: 160 });
  const sides = view.kind === 'coaster' ? [-0.7, 0.7] : [0];
  const rails = sides.map((side) => draw(poses.map((pose) => beside(pose, side, 0))));
  const span = view.kind === 'coaster' ? 0.8 : 4;
  const darts = view.movers.map((pose) => {
    const nose = ahead(pose, 1.5);
    const tail = (side: number, above: number): Vector => beside(pose, side, above, -1.2);
    return draw([nose, tail(-span, 0), tail(span, 0), nose, tail(0, 1.2), tail(0, 0)]);
  });
  return { track: rails.join(''), movers: darts.join('') };
}
