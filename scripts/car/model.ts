// A toy roadster. x runs forward, y to the car's right and z up; it is about 2 long.
import { blend, box, carve, norm, wheel } from './shapes.js';

export type Vector = [number, number, number];

export interface Material {
  /** In linear light. Without one, the part takes the car's paint. */
  colour?: Vector;
  gloss: number;
  /** The share of its colour that it keeps in shadow. */
  glow?: number;
}

const PAINT: Material = { gloss: 0.55 };
const STRIPE: Material = { colour: [0.95, 0.93, 0.85], gloss: 0.4 };
const TYRE: Material = { colour: [0.022, 0.025, 0.03], gloss: 0.08 };
const CHROME: Material = { colour: [0.8, 0.84, 0.86], gloss: 0.8 };
const LEATHER: Material = { colour: [0.85, 0.6, 0.33], gloss: 0.1, glow: 0.15 };
const CABIN: Material = { colour: [0.05, 0.04, 0.04], gloss: 0 };
const GLASS: Material = { colour: [0.36, 0.68, 0.85], gloss: 0.9, glow: 0.6 };
const HEADLAMP: Material = { colour: [1, 0.92, 0.55], gloss: 0.5, glow: 1 };
const TAIL_LAMP: Material = { colour: [1, 0.25, 0.02], gloss: 0.5, glow: 0.9 };

/**
 * Where each rider's base rests. The driver sits on the right. The passenger sits a little further
 * forward, so the two swap depth between frames rather than on one.
 */
export const SEATS: Record<string, Vector> = {
  driver: [-0.2, 0.21, 0.52],
  passenger: [-0.15, -0.21, 0.52],
};

const AXLE = 0.6;
const WHEEL_RADIUS = 0.25;

const cockpit = (x: number, y: number, z: number): number =>
  box(x + 0.14, y, z - 0.8, 0.37, 0.41, 0.44, 0.13);

function body(x: number, y: number, z: number): number {
  const fromAxle = Math.abs(x) - AXLE;
  const side = Math.abs(y);
  const nose = Math.max(x, 0) ** 2;
  const tub = box(
    x,
    y * (1 + 0.14 * nose),
    z - 0.39 + 0.05 * nose,
    0.98,
    0.5,
    0.23 - 0.03 * nose,
    0.19,
  );
  const wing = box(fromAxle, side - 0.42, z - 0.41, 0.36, 0.16, 0.19, 0.16);
  const arch = wheel(fromAxle, side - 0.58, z - WHEEL_RADIUS + 0.02, 0.3, 0.2, 0.02);
  return carve(carve(blend(tub, wing, 0.07), arch, 0.03), cockpit(x, y, z), 0.05);
}

function seat(x: number, y: number, z: number): number {
  const side = Math.abs(y) - 0.2;
  const cushion = box(x + 0.18, side, z - 0.4, 0.2, 0.17, 0.07, 0.06);
  const back = box(x + 0.42 + 0.2 * (z - 0.55), side, z - 0.57, 0.065, 0.165, 0.2, 0.06);
  return blend(cushion, back, 0.04);
}

/** The screen leans back and curves round at its sides. */
const screen = (x: number, y: number, z: number, thickness: number, inset: number): number => {
  const outline = box(y, z - 0.62, 0, 0.42 - inset, 0.25 - inset, 1, 0.11 - inset);
  return 0.7 * Math.max(outline, Math.abs(x - 0.36 + 0.55 * (z - 0.6) + 0.45 * y * y) - thickness);
};

function steeringWheel(x: number, y: number, z: number): number {
  const [u, v] = [x - 0.12, z - 0.62];
  const [along, up] = [0.8 * u - 0.6 * v, 0.6 * u + 0.8 * v];
  return norm(norm(y - 0.21, up) - 0.1, along) - 0.02;
}

type Part = [Material, (x: number, y: number, z: number) => number];

const { abs } = Math;
const PARTS: Part[] = [
  [PAINT, body],
  [LEATHER, seat],
  [TYRE, steeringWheel],
  [
    TYRE,
    (x, y, z) => wheel(abs(x) - AXLE, abs(y) - 0.5, z - WHEEL_RADIUS, WHEEL_RADIUS, 0.115, 0.07),
  ],
  [CHROME, (x, y, z) => wheel(abs(x) - AXLE, abs(y) - 0.59, z - WHEEL_RADIUS, 0.135, 0.04, 0.035)],
  [CHROME, (x, y, z) => screen(x, y, z, 0.018, 0)],
  [GLASS, (x, y, z) => screen(x, y, z, 0.024, 0.035)],
  [CHROME, (x, y, z) => box(abs(x) - 1.01 + 0.25 * y * y, y, z - 0.22, 0.045, 0.47, 0.04, 0.04)],
  [CABIN, (x, y, z) => box(x - 0.945, y, z - 0.36, 0.05, 0.19, 0.07, 0.05)],
  [HEADLAMP, (x, y, z) => norm(x - 0.88, abs(y) - 0.38, z - 0.45) - 0.108],
  [TAIL_LAMP, (x, y, z) => box(x + 0.93, abs(y) - 0.36, z - 0.47, 0.065, 0.11, 0.06, 0.055)],
];

/** The distance from a point to the car. */
export function distanceToCar(x: number, y: number, z: number): number {
  const toBounds = box(x, y, z - 0.45, 1.08, 0.65, 0.45, 0.1);
  if (toBounds > 0.4) return toBounds;
  let nearest = Infinity;
  for (const [, distance] of PARTS) nearest = Math.min(nearest, distance(x, y, z));
  return nearest;
}

/** What the car is made of at a point on its surface. */
export function materialAt(x: number, y: number, z: number): Material {
  const [material] = PARTS.reduce((a, b) => (a[1](x, y, z) <= b[1](x, y, z) ? a : b));
  if (material !== PAINT) return material;
  if (cockpit(x, y, z) < 0.01 && z < 0.56) return CABIN;
  return z > 0.4 && abs(abs(y) - 0.075) < 0.05 ? STRIPE : PAINT;
}
