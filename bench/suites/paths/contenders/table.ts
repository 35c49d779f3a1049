import type { Contender } from './contender.js';

const SAMPLES = 32;

/** The usual method, as the baseline: sum the chords of 32 samples a segment, and search them. */
export const table: Contender = ({ points }) => {
  const segments = points.length - 1;
  const terms = new Float64Array(segments * 8);
  for (let at = 0; at < segments * 2; at++) {
    const [segment, axis] = [at >> 1, at & 1];
    const [b, c] = [points[segment][axis], points[segment + 1][axis]];
    const a = points[segment - 1]?.[axis] ?? 2 * b - c;
    const d = points[segment + 2]?.[axis] ?? 2 * c - b;
    terms.set([b, (c - a) / 2, a - 2.5 * b + 2 * c - d / 2, (d - a) / 2 + 1.5 * (b - c)], at * 4);
  }
  const value = (at: number, t: number): number =>
    terms[at] + t * (terms[at + 1] + t * (terms[at + 2] + t * terms[at + 3]));
  const slope = (at: number, t: number): number =>
    terms[at + 1] + t * (2 * terms[at + 2] + 3 * t * terms[at + 3]);

  const lengths = new Float64Array(segments * SAMPLES + 1);
  for (let sample = 0, [x, y] = points[0]; sample < segments * SAMPLES; sample++) {
    const [at, t] = [Math.floor(sample / SAMPLES) * 8, ((sample % SAMPLES) + 1) / SAMPLES];
    const [dx, dy] = [value(at, t) - x, value(at + 4, t) - y];
    lengths[sample + 1] = lengths[sample] + Math.sqrt(dx * dx + dy * dy);
    x += dx;
    y += dy;
  }

  return {
    end: lengths[lengths.length - 1],
    at(distance, out) {
      let low = 0;
      for (let high = lengths.length - 2; low < high;) {
        const middle = (low + high + 1) >> 1;
        if (lengths[middle] <= distance) low = middle;
        else high = middle - 1;
      }
      const share = (distance - lengths[low]) / (lengths[low + 1] - lengths[low]);
      const at = Math.floor(low / SAMPLES) * 8;
      const t = ((low % SAMPLES) + share) / SAMPLES;
      out.x = value(at, t);
      out.y = value(at + 4, t);
      out.heading = Math.atan2(slope(at + 4, t), slope(at, t));
    },
  };
};
