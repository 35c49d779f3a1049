export type Pair = [number, number];

/** A small seeded generator (Park and Miller's), giving numbers in (0, 1). */
export function seeded(seed: number): () => number {
  let state = (Math.abs(seed) % 2147483646) + 1;
  const next = (): number => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  next();
  return next;
}

/** A wander whose steps differ by up to a hundred times, and which may double back. */
export function unevenPoints(random: () => number, count: number, scale = 1): Pair[] {
  let [x, y, heading] = [0, 0, 0];
  return Array.from({ length: count }, () => {
    heading += (random() - 0.5) * 2 * Math.PI * random();
    const step = scale * 100 ** (random() - 1);
    x += step * Math.cos(heading);
    y += step * Math.sin(heading);
    return [x, y];
  });
}

/** Settings for fast-check that make every run the same. EFFORT=20 tries twenty times the cases. */
export function runs(count: number): { seed: number; numRuns: number } {
  return { seed: 38, numRuns: count * Number(process.env.EFFORT ?? 1) };
}
