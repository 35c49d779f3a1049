import { checkDistance } from '../check.js';
import { distanceAt } from '../extent.js';
import { checkLimit } from '../limits.js';
import { countUpTo, modulo } from '../numbers.js';
import type { CheckedCourse } from '../travel/checked-course.js';
import type { Layout } from '../travel/layout.js';
import { Span } from './bends.js';
import type { Limits, Zone } from './limits.js';

/**
 * The greatest speed at each place on a course, as nodes joined by straight lines. Speeds are
 * squared, since a straight line is then a constant acceleration. Nodes at one distance make a step.
 */
export interface Caps {
  distances: number[];
  squares: number[];
}

interface Corner {
  node: number;
  angle: number;
}

/** A corner is taken as the arc that misses it by this much: a unit, or less on a small course. */
const ALLOWANCE = 1;
const ALLOWANCE_PER_LENGTH = 1 / 500;
/** A smaller turn than this, in radians, is rounding and no corner. */
const LEAST_CORNER = 1e-5;
const MAX_NODES = 20_000_000;

/** `ceiling` is a speed that the mover will not pass, so gentler bends need not be looked at. */
export function capsOf(course: CheckedCourse, limits: Limits, ceiling: number): Caps {
  const { layout, geometry } = course;
  const { cornering } = limits;
  const mindsBends = cornering < Infinity;
  const zones = limits.zones.flatMap((zone) => stretchesOf(zone, layout));
  const marks = [0, layout.length, ...zones.flatMap(({ from, to }) => [from, to])];
  const knots = [...new Set(marks.concat(mindsBends ? layout.distances : []))];
  knots.sort((a, b) => a - b);
  const { onKnot, afterKnot } = zoneSpeeds(knots, zones, ceiling);

  const caps: Caps = { distances: [], squares: [] };
  const corners: Corner[] = [];
  let firstSpan: Span | undefined;
  let lastSpan: Span | undefined;
  const addCorner = (angle: number): void => {
    if (angle > LEAST_CORNER) corners.push({ node: caps.distances.length - 1, angle });
  };

  for (const [index, knot] of knots.entries()) {
    addNode(caps, knot, onKnot[index] ** 2);
    if (index === knots.length - 1) break;
    const square = afterKnot[index] ** 2;
    if (!mindsBends) {
      addNode(caps, knot, square);
      addNode(caps, knots[index + 1], square);
      continue;
    }

    const span = new Span(course, knot, knots[index + 1], cornering / square);
    if (lastSpan) addCorner(geometry.turnBetween(lastSpan.last.pose, span.first.pose));
    const spanStart = caps.distances.length;
    for (const { distance, curvature, corner } of span.survey()) {
      const cap = Math.min(square, cornering / curvature);
      const keptNode = Math.max(spanStart, corners.at(-1)?.node ?? 0);
      if (extendsLevel(caps, cap, keptNode)) caps.distances[caps.distances.length - 1] = distance;
      else addNode(caps, distance, cap);
      addCorner(corner);
    }
    firstSpan ??= span;
    lastSpan = span;
  }
  if (layout.closed && firstSpan && lastSpan) {
    addCorner(geometry.turnBetween(lastSpan.last.pose, firstSpan.first.pose));
  }
  slowForCorners(caps, corners, cornering, layout);
  return caps;
}

function addNode({ distances, squares }: Caps, distance: number, square: number): void {
  distances.push(distance);
  squares.push(square);
  checkLimit('The number of steps in a plan of speeds', distances.length, MAX_NODES);
}

/** Whether the last node, which comes after `keptNode`, lies on a level line to a new one. */
function extendsLevel({ squares }: Caps, square: number, keptNode: number): boolean {
  const last = squares.length - 1;
  return last > keptNode && squares[last] === square && squares[last - 1] === square;
}

/**
 * A corner has the radius of the arc that misses it by the allowance, as in a machine tool. That arc
 * must also fit between the corners on each side, or a finely drawn polygon would not be its circle.
 */
function slowForCorners(caps: Caps, corners: Corner[], cornering: number, layout: Layout): void {
  const { distances, squares } = caps;
  const allowance = Math.min(ALLOWANCE, layout.length * ALLOWANCE_PER_LENGTH);
  const placeOf = (index: number): number => {
    const laps = Math.floor(index / corners.length);
    if (laps !== 0 && !layout.closed) return laps * Infinity;
    return distances[corners[modulo(index, corners.length)].node] + laps * layout.length;
  };
  for (const [index, { node, angle }] of corners.entries()) {
    const half = Math.min(angle, Math.PI) / 2;
    const room = Math.min(placeOf(index) - placeOf(index - 1), placeOf(index + 1) - placeOf(index));
    const missing = (allowance * Math.cos(half)) / (1 - Math.cos(half));
    const fitting = room / 2 / Math.tan(half);
    squares[node] = Math.min(squares[node], cornering * Math.min(missing, fitting));
  }
}

type Stretch = Zone & { from: number; to: number };

/** A zone as stretches that run forward and stay on the course. */
function stretchesOf({ from, to, speed }: Zone, layout: Layout): Stretch[] {
  const { length, closed } = layout;
  const start = checkDistance('from', from, length);
  const end = checkDistance('to', to, length);
  if (!closed) {
    const [low, high] = [Math.min(start, end), Math.max(start, end)];
    return [{ from: distanceAt(layout, low), to: distanceAt(layout, high), speed }];
  }
  if (end - start >= length) return [{ from: 0, to: length, speed }];
  const [first, last] = [distanceAt(layout, start), distanceAt(layout, end)];
  if (first <= last) return [{ from: first, to: last, speed }];
  return [
    { from: first, to: length, speed },
    { from: 0, to: last, speed },
  ];
}

/** The speed that the zones allow on each knot, and from each knot to the next. */
function zoneSpeeds(
  knots: number[],
  zones: Stretch[],
  ceiling: number,
): { onKnot: number[]; afterKnot: number[] } {
  const onKnot = knots.map(() => ceiling);
  const afterKnot = knots.map(() => ceiling);
  for (const { from, to, speed } of zones) {
    for (let index = countUpTo(knots, from) - 1; knots[index] <= to; index++) {
      onKnot[index] = Math.min(onKnot[index], speed);
      if (knots[index] < to) afterKnot[index] = Math.min(afterKnot[index], speed);
    }
  }
  return { onKnot, afterKnot };
}
