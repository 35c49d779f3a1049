import fc from 'fast-check';
import { of } from 'rxjs';
import { expect, it } from 'vitest';
import { bezier, catmullRom, cruise, cruiseTime } from 'wayline';
import { record } from 'wayline/testing';
import { runs, seeded } from '../support/random.js';

const STEPS = 4000;

/** The length and curvature of each of many small steps along a Bézier chain, by its own formula. */
function fineGrid(controls) {
  const steps = [];
  for (let first = 0; first + 3 < controls.length; first += 3) {
    const [a, b, c, d] = controls.slice(first, first + 4);
    for (let step = 0; step < STEPS; step++) {
      const t = (step + 0.5) / STEPS;
      const [vx, vy] = [0, 1].map(
        (i) =>
          3 *
          ((1 - t) ** 2 * (b[i] - a[i]) + 2 * t * (1 - t) * (c[i] - b[i]) + t * t * (d[i] - c[i])),
      );
      const [ax, ay] = [0, 1].map(
        (i) => 6 * ((1 - t) * (c[i] - 2 * b[i] + a[i]) + t * (d[i] - 2 * c[i] + b[i])),
      );
      const pace = Math.hypot(vx, vy);
      steps.push({ length: pace / STEPS, curvature: Math.abs(vx * ay - vy * ax) / pace ** 3 });
    }
  }
  return steps;
}

/** The least time from rest to rest, by a forward and a backward pass over the grid. */
function leastTime(steps, { speed, acceleration, braking, cornering }) {
  const caps = steps.map(({ curvature }) => Math.min(speed ** 2, cornering / curvature));
  const squares = [0, ...caps.slice(1).map((cap, at) => Math.min(cap, caps[at])), 0];
  steps.forEach(({ length }, at) => {
    squares[at + 1] = Math.min(squares[at + 1], squares[at] + 2 * acceleration * length);
  });
  let seconds = 0;
  for (let at = steps.length - 1; at >= 0; at--) {
    squares[at] = Math.min(squares[at], squares[at + 1] + 2 * braking * steps[at].length);
    seconds += (2 * steps[at].length) / (Math.sqrt(squares[at]) + Math.sqrt(squares[at + 1]));
  }
  return 1000 * seconds;
}

it('breaks no limit by 1% on random splines, and takes within 1% of the least time', () => {
  const property = fc.property(fc.noShrink(fc.nat()), (seed) => {
    const random = seeded(seed);
    const between = (low, high) => low * (high / low) ** random();
    const scale = between(0.01, 1e4);
    const points = Array.from({ length: 3 + Math.floor(random() * 5) }, () => [
      scale * random(),
      scale * random(),
    ]);
    const numbers = catmullRom(points, { alpha: random() }).toSvg().slice(1).split(/[ C]/);
    const controls = numbers.flatMap((x, at) => (at % 2 ? [] : [[+x, +numbers[at + 1]]]));
    const path = bezier(controls);
    const limits = {
      speed: scale * between(0.1, 10),
      acceleration: scale * between(0.05, 50),
      braking: scale * between(0.05, 50),
      cornering: scale * between(0.05, 5),
    };

    const time = cruiseTime(path, limits);
    expect(Math.abs(time / leastTime(fineGrid(controls), limits) - 1)).toBeLessThan(0.01);

    const step = time / 1499.5;
    const poses = record((clock) => of(path).pipe(cruise({ ...limits, clock })), { step });
    expect(poses).toHaveLength(1501);
    const uses = poses.slice(1).flatMap(({ speed, distance }, at) => {
      const gain = (1000 * (speed - poses[at].speed)) / step;
      const sideways = speed * speed * Math.abs(path.curvatureAt(distance));
      const { acceleration, braking, cornering } = limits;
      return [speed / limits.speed, gain / acceleration, -gain / braking, sideways / cornering];
    });
    expect(Math.max(...uses)).toBeLessThan(1.01);
  });
  fc.assert(property, runs(25));
});
