import { checkLimit, MAX_POINTS } from '../limits.js';
import { hermiteCubic, type Cubic } from '../path/cubic.js';
import { MeasuredPath } from '../path/measured-path.js';
import type { Mark, Outline } from '../path/outline.js';
import { toleranceFor } from '../path/tolerance.js';
import type { Point } from '../types.js';

/** Part of the ellipse `centre + major·cos θ + minor·sin θ`, from θ = `angle` through `sweep`. */
export interface Arc {
  from: Point;
  to: Point;
  major: Point;
  minor: Point;
  angle: number;
  sweep: number;
}

/** An outline that may still hold true arcs. A mark's `joint` counts strokes. */
export interface Sketch<D> extends Omit<Outline<D>, 'cubics'> {
  strokes: readonly (Cubic | Arc)[];
}

/** A cubic over an angle φ of the unit circle strays from it by φ⁶ over this. */
const ERROR_DIVISOR = 55_296;
/** However loose the tolerance, so that headings stay true and a circle can be scaled up later. */
const WIDEST_STEP = Math.PI / 8;

/** The share of the tolerance that drawing arcs as cubics may use. */
const ARC_SHARE = 1 / 16;

/** Measures a sketch, drawing its arcs with as many cubics as the tolerance needs. */
export function measureSketch<D>(sketch: Sketch<D>, asked: number | undefined): MeasuredPath<D> {
  // Each arc's error also lengthens the path, and so shifts everything after it.
  let exposure = 0;
  for (const stroke of sketch.strokes) {
    if (!('sweep' in stroke)) continue;
    const { major, minor, sweep } = stroke;
    const radius = Math.max(Math.hypot(major.x, major.y), Math.hypot(minor.x, minor.y));
    exposure += radius * Math.abs(sweep);
  }
  const rough = draw(sketch, WIDEST_STEP);
  const allowed = toleranceFor(rough.cubics, asked) * ARC_SHARE;
  const step = ((ERROR_DIVISOR * allowed) / exposure) ** (1 / 6);
  return new MeasuredPath(step < WIDEST_STEP ? draw(sketch, step) : rough, asked);
}

function draw<D>({ strokes, marks, closed, heading }: Sketch<D>, step: number): Outline<D> {
  const cubics: Cubic[] = [];
  const joints = [0];
  for (const stroke of strokes) {
    if ('sweep' in stroke) drawArc(stroke, step, cubics);
    else cubics.push(stroke);
    joints.push(cubics.length);
  }
  const placed = marks.map((mark): Mark<D> => ({ ...mark, joint: joints[mark.joint] }));
  return { cubics, marks: placed, closed, heading };
}

function drawArc(arc: Arc, widest: number, cubics: Cubic[]): void {
  const { from, to, major, minor, angle, sweep } = arc;
  const count = Math.max(1, Math.ceil(Math.abs(sweep) / widest));
  checkLimit('The number of segments in a path', cubics.length + count, MAX_POINTS);
  const step = sweep / count;
  const tangent = (theta: number, scale: number): Point => ({
    x: scale * (minor.x * Math.cos(theta) - major.x * Math.sin(theta)),
    y: scale * (minor.y * Math.cos(theta) - major.y * Math.sin(theta)),
  });
  const speed = 4 * Math.tan(step / 4);

  let start = from;
  for (let index = 1; index <= count; index++) {
    // By the chord from the arc's start: going through a far centre would lose digits.
    const half = (index * step) / 2;
    const chord = tangent(angle + half, 2 * Math.sin(half));
    const end = index < count ? { x: from.x + chord.x, y: from.y + chord.y } : to;
    const theta = angle + index * step;
    cubics.push(hermiteCubic(start, tangent(theta - step, speed), end, tangent(theta, speed)));
    start = end;
  }
}
