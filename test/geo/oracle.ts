// The ellipsoid from first principles, with none of the series that the library relies on.
import type { LngLat } from 'wayline/geo';

type Vector = number[];
type Aim = LngLat & { bearing: number };

const A = 6378137;
const F = 1 / 298.257223563;
const E2 = F * (2 - F);
const B = A * (1 - F);
const RADIAN = Math.PI / 180;

const plus = (a: Vector, b: Vector, times: number): Vector =>
  a.map((value, index) => value + b[index] * times);
const dot = (a: Vector, b: Vector): number =>
  a.reduce((sum, value, index) => sum + value * b[index], 0);

/** Metres from the centre of the Earth. */
export function inSpace({ lng, lat }: LngLat): Vector {
  const [sin, cos] = [Math.sin(lat * RADIAN), Math.cos(lat * RADIAN)];
  const n = A / Math.sqrt(1 - E2 * sin * sin);
  return [n * cos * Math.cos(lng * RADIAN), n * cos * Math.sin(lng * RADIAN), n * (1 - E2) * sin];
}

/** The unit vector along which a pose faces. */
export function forwardOf({ lng, lat, bearing }: Aim): Vector {
  const [l, p, b] = [lng * RADIAN, lat * RADIAN, bearing * RADIAN];
  const east = [-Math.sin(l), Math.cos(l), 0];
  const north = [-Math.sin(p) * Math.cos(l), -Math.sin(p) * Math.sin(l), Math.cos(p)];
  return plus(plus([0, 0, 0], east, Math.sin(b)), north, Math.cos(b));
}

export const apart = (a: Vector, b: Vector): number => Math.hypot(...plus(a, b, -1));
export const chord = (a: LngLat, b: LngLat): number => apart(inSpace(a), inSpace(b));

/** Slides a bead without friction over the ellipsoid, by Runge and Kutta's method. */
export function slide(
  pose: Aim,
  metres: number,
  steps = 1000,
): { position: Vector; forward: Vector } {
  const scale = [1 / A ** 2, 1 / A ** 2, 1 / B ** 2];
  const scaled = (vector: Vector): Vector => vector.map((value, index) => value * scale[index]);
  const change = (state: Vector): Vector => {
    const [normal, velocity] = [scaled(state.slice(0, 3)), state.slice(3)];
    const pull = -dot(scaled(velocity), velocity) / dot(normal, normal);
    return [...velocity, ...normal.map((value) => value * pull)];
  };
  const h = metres / steps;
  let state = [...inSpace(pose), ...forwardOf(pose)];
  for (let step = 0; step < steps; step++) {
    const k1 = change(state);
    const k2 = change(plus(state, k1, h / 2));
    const k3 = change(plus(state, k2, h / 2));
    const k4 = change(plus(state, k3, h));
    state = plus(state, plus(plus(plus(k1, k2, 2), k3, 2), k4, 1), h / 6);
  }
  return { position: state.slice(0, 3), forward: state.slice(3) };
}

/** The longitude and latitude of a position on the ellipsoid. */
export function placeOf([x, y, z]: Vector): LngLat {
  return {
    lng: Math.atan2(y, x) / RADIAN,
    lat: Math.atan2(z, (1 - E2) * Math.hypot(x, y)) / RADIAN,
  };
}
