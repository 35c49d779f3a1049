import type { Draft, Gauge } from './draft.js';

/** How far the early and late stations lie from the middle, as a share of the step in t. */
const INNER_NODE = 0.234424396735357;

// Seven-point Gauss-Lobatto quadrature, which is exact up to degree 11. Its nodes are the middle and
// three mirrored pairs. Each line has a pair's distance from the middle, and then the weights of its
// sum and difference that integrate the whole, the half, and up to the third node.
// prettier-ignore
const LOBATTO = [
  0.5,               1 / 42,            1 / 64,         0.010051102157,  0.007951121044,
  0.415111948139283, 0.138413023680783, 0.058581743719, 0.076009633038,  0.081691497604,
  INNER_NODE,        0.215872690604931, 0.129549307419, 0.055966196074,  0.046388615973,
];
const LINE = 5;
/** The middle's weights, in the whole and up to the third node. */
const MIDDLE_IN_WHOLE = 128 / 525;
const MIDDLE_IN_EVEN = -0.018478259274;

/**
 * Integrates speed from the t of a draft's start to that of its end. The three middle nodes become
 * the stations between, and each station after the start gets its `along`.
 */
export function measure(gauge: Pick<Gauge, 'speedAt'>, draft: Draft): void {
  const { start, early, middle, late, end } = draft;
  const step = end.t - start.t;
  const centre = start.t + step / 2;
  const speed = gauge.speedAt(centre);
  let whole = speed * MIDDLE_IN_WHOLE;
  let half = 0;
  let even = speed * MIDDLE_IN_EVEN;
  let odd = 0;
  for (let line = 0; line < 3 * LINE; line += LINE) {
    const before = gauge.speedAt(centre - step * LOBATTO[line]);
    const after = gauge.speedAt(centre + step * LOBATTO[line]);
    whole += (before + after) * LOBATTO[line + 1];
    half += (before - after) * LOBATTO[line + 2];
    even += (before + after) * LOBATTO[line + 3];
    odd += (before - after) * LOBATTO[line + 4];
  }
  early.t = centre - step * INNER_NODE;
  early.along = step * (even + odd);
  middle.t = centre;
  middle.along = step * (whole / 2 + half);
  late.t = centre + step * INNER_NODE;
  late.along = step * (whole - even + odd);
  end.along = step * whole;
}
