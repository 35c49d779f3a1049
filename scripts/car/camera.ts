import type { Vector } from './model.js';

/** How far the camera looks down. */
const ELEVATION = (46 * Math.PI) / 180;
const [SIN, COS] = [Math.sin(ELEVATION), Math.cos(ELEVATION)];

/** The width of a frame, in the model's units. */
export const FIELD = 2.7;

/** The height of the point at a frame's centre, chosen so that the car sits centred on its path. */
const PIVOT = 0.25;

/** An orthographic view of the car. Its directions are in the model's own axes. */
export class Camera {
  readonly right: Vector;
  readonly down: Vector;
  readonly forward: Vector;
  /** Towards the sun, which is above the viewer's left shoulder. */
  readonly sun: Vector;

  constructor(heading: number) {
    // The ground is foreshortened, so the car turns further to point along `heading` on screen.
    const yaw = Math.atan2(Math.sin(heading) / SIN, Math.cos(heading));
    const turn = (x: number, y: number, z: number): Vector => [
      x * Math.cos(yaw) + y * Math.sin(yaw),
      y * Math.cos(yaw) - x * Math.sin(yaw),
      z,
    ];
    this.right = turn(1, 0, 0);
    this.down = turn(0, SIN, -COS);
    this.forward = turn(0, -COS, -SIN);
    this.sun = turn(-0.36, 0.3, 0.883);
  }

  /** Where a point is seen, in frame widths from the frame's centre. */
  project([x, y, z]: Vector): { x: number; y: number } {
    const point: Vector = [x, y, z - PIVOT];
    return { x: dot(point, this.right) / FIELD, y: dot(point, this.down) / FIELD };
  }

  /** The start, well in front of the car, of the ray through a place in the frame. */
  rayStart(x: number, y: number): Vector {
    const onScreen = along(along([0, 0, PIVOT], this.right, x * FIELD), this.down, y * FIELD);
    return along(onScreen, this.forward, -3);
  }
}

export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export const along = (from: Vector, direction: Vector, distance: number): Vector => [
  from[0] + direction[0] * distance,
  from[1] + direction[1] * distance,
  from[2] + direction[2] * distance,
];
