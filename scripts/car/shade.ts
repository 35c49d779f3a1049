import { along, dot } from './camera.js';
import type { Camera } from './camera.js';
import { distanceToCar, materialAt } from './model.js';
import type { Vector } from './model.js';
import { box, norm } from './shapes.js';

/** The light from one ray. The paint's share is kept apart, so one rendering serves every colour. */
export interface Sample {
  colour: Vector;
  paint: number;
  alpha: number;
}

const distance = (point: Vector): number => distanceToCar(point[0], point[1], point[2]);
const clamp = (value: number): number => Math.min(Math.max(value, 0), 1);
const unit = (v: Vector): Vector => along([0, 0, 0], v, 1 / norm(...v));

/** Marches a ray through a place in the frame until it meets the car or the ground. */
export function trace(camera: Camera, x: number, y: number): Sample {
  let point = camera.rayStart(x, y);
  while (point[2] > 0) {
    const gap = distance(point);
    if (gap < 0.002) return shadeCar(camera, point);
    point = along(point, camera.forward, gap * 0.85);
  }
  const [groundX, groundY] = along(point, camera.forward, -point[2] / camera.forward[2]);
  const shadow = clamp(0.55 - box(groundX, groundY, 0, 1.02, 0.64, 1, 0.35) / 0.3);
  return { colour: [0, 0, 0], paint: 0, alpha: 0.42 * shadow * shadow * (3 - 2 * shadow) };
}

function shadeCar({ sun, forward }: Camera, point: Vector): Sample {
  const { colour, gloss, glow = 0 } = materialAt(...point);
  const normal = normalAt(point);
  const sunlight = clamp(dot(normal, sun)) * sunReaching(along(point, normal, 0.02), sun);
  const skylight =
    (0.75 + 0.25 * normal[2]) * clamp(0.35 + distance(along(point, normal, 0.12)) / 0.18);
  const light = glow + (1 - glow) * (0.48 * skylight + 0.6 * sunlight);

  const glint = clamp(dot(normal, unit(along(sun, forward, -1)))) ** 70 * sunlight;
  const rim = (1 + dot(normal, forward)) ** 3 * clamp(normal[2] + 0.2);
  const shine = gloss * (0.75 * glint + 0.22 * rim);
  return {
    colour: along([shine, shine, shine], colour ?? [0, 0, 0], light),
    paint: colour ? 0 : light,
    alpha: 1,
  };
}

function normalAt(point: Vector): Vector {
  const slope = (axis: Vector): number =>
    distance(along(point, axis, 0.004)) - distance(along(point, axis, -0.004));
  return unit([slope([1, 0, 0]), slope([0, 1, 0]), slope([0, 0, 1])]);
}

/** A ray to the sun that passes close to the car is partly shaded, which softens shadows. */
function sunReaching(point: Vector, sun: Vector): number {
  let share = 1;
  for (let reach = 0.03; reach < 0.6; reach += 0.04) {
    share = Math.min(share, (5 * distance(along(point, sun, reach))) / reach);
  }
  return clamp(share);
}
