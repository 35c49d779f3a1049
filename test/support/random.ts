/** A small seeded generator (Park and Miller's), giving numbers in (0, 1). */
export function seeded(seed) {
  let state = (Math.abs(seed) % 2147483646) + 1;
  const next = () => (state = (state * 48271) % 2147483647) / 2147483647;
  next();
  return next;
}

/** A wander whose steps differ by up to a hundred times, and which may double back. */
export function unevenPoints(random, count, scale = 1) {
  let [x, y, heading] = [0, 0, 0];
  return Array.from({ length: count }, () => {
    heading += (random() - 0.5) * 2 * Math.PI * random();
    const step = scale * 100 ** (random() - 1);
    return [(x += step * Math.cos(heading)), (y += step * Math.sin(heading))];
  });
}

/** Settings for fast-check that make every run the same. */
export const runs = (numRuns) => ({ seed: 38, numRuns: numRuns * Number(process.env.EFFORT ?? 1) });
