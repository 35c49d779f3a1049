import { Quaternion, Vector3 } from 'three';
import { expect } from 'vitest';

export const vector = ({ x, y, z }) => new Vector3(x, y, z);
export const gap3 = (a, b) => Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z);
export const xyz = (x, y, z) => ({ x, y, z });

export function expectVector(actual, [x, y, z], tolerance = 1e-9) {
  expect(gap3(actual, { x, y, z }), JSON.stringify(actual)).toBeLessThan(tolerance);
}

/** Checks, by three.js's arithmetic, that the fields of a pose agree. A camera's `looks` is -1. */
export function expectSound(pose, looks = 1) {
  const rotation = new Quaternion().fromArray(pose.quaternion);
  const faults = [
    rotation.length() - 1,
    gap3(new Vector3(0, 0, looks).applyQuaternion(rotation), pose.forward),
    gap3(new Vector3(0, 1, 0).applyQuaternion(rotation), pose.up),
    0 * (pose.x + pose.y + pose.z + pose.heading + pose.bend),
  ];
  const { x, z } = pose.forward;
  if (pose.worldUp.y === 1) {
    const level = Math.hypot(x, z);
    const off = Math.hypot(level * Math.cos(pose.heading) - x, level * Math.sin(pose.heading) - z);
    if (level > 1e-6) faults.push(off);
  }
  expect(Math.max(...faults.map(Math.abs))).toBeLessThan(1e-9);
}

/** A wander whose steps differ by up to a hundred times. A share of them go straight up or down. */
export function wander(random, count, scale = 1, vertical = 0) {
  const at = new Vector3();
  return Array.from({ length: count }, () => {
    const way = new Vector3(random() - 0.5, random() - 0.5, random() - 0.5);
    if (random() < vertical) way.set(0, random() < 0.8 ? 1 : -1, 0);
    return at.add(way.setLength(scale * 100 ** (random() - 1))).toArray();
  });
}

/** Knots on a curve that is given as a function of t, for `hermite3`. */
export function knotsOn(place, velocity, end, steps) {
  return Array.from({ length: steps + 1 }, (_, step) => {
    const t = (end * step) / steps;
    const [vx, vy, vz] = velocity(t).map((value) => (value * end) / steps);
    return { ...xyz(...place(t)), vx, vy, vz };
  });
}

/** A level circle about the origin, which from (radius, 0, 0) turns to a rider's right. */
export function circle(radius, steps = 64) {
  const place = (t) => [radius * Math.cos(t), 0, radius * Math.sin(t)];
  const velocity = (t) => [-radius * Math.sin(t), 0, radius * Math.cos(t)];
  return knotsOn(place, velocity, 2 * Math.PI, steps).slice(0, -1);
}

/** The greatest change in a measure from each of some poses to the next. */
export function greatestStep(poses, between) {
  return poses.slice(1).reduce((most, pose, at) => Math.max(most, between(poses[at], pose)), 0);
}
