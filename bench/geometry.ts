import { seeded, type Pair } from '../test/support/random.js';

/** One uniform Catmull-Rom spline with mirrored ends, as points and as SVG cubics. */
export interface Geometry {
  points: Pair[];
  d: string;
}

/** A wander with steps from 20 to 260 units, turning up to 70° at each point. */
export function geometry(count: number): Geometry {
  const random = seeded(count);
  const round = (value: number): number => Math.round(value * 1e4) / 1e4;
  let [x, y, heading] = [0, 0, 0];
  // Multiples of 0.06 make the controls exact in two decimals, as short as a drawing tool's.
  const points = Array.from({ length: count }, (): Pair => {
    heading += (random() - 0.5) * 2.44;
    const step = 20 + 240 * random();
    x += step * Math.cos(heading);
    y += step * Math.sin(heading);
    return [round(Math.round(x / 0.06) * 0.06), round(Math.round(y / 0.06) * 0.06)];
  });

  const control = (index: number, way: number): number[] =>
    [0, 1].map((axis) => {
      const here = points[index][axis];
      const before = points[index - 1]?.[axis] ?? 2 * here - points[index + 1][axis];
      const after = points[index + 1]?.[axis] ?? 2 * here - before;
      return round(here + (way * (after - before)) / 6);
    });
  const cubics = points
    .slice(1)
    .map((end, index) => `C${control(index, 1)} ${control(index + 1, -1)} ${end}`);
  return { points, d: `M${points[0]}${cubics.join('')}` };
}
