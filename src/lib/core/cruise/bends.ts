import { checkNumber } from '../check.js';
import { checkLimit } from '../limits.js';
import type { CheckedCourse } from '../travel/checked-course.js';
import type { Pose } from '../types.js';

/** How sharply a course bends at one distance. */
export interface Bend {
  distance: number;
  /** Radians per unit, without a sign. */
  curvature: number;
  /** The angle of a corner here, or 0. */
  corner: number;
}

interface Sample {
  distance: number;
  pose: Pose;
  /** With its sign, so that an S-bend is seen to be smooth. */
  curvature: number;
}

// A part of a span is judged by five samples, and halved until it passes. These two tests keep the
// radius, taken as a straight line from each sample to the next, within 0.6% of the true one.
const GREATEST_RATIO = 1.5;
const GREATEST_BULGE = 0.04;
/** A part that turns by more radians than this between two samples could hide anything. */
const GREATEST_STEP = 0.25;
/** A turn between two samples that is beyond their curvature, by both of these, hides a corner. */
const TURN_MARGIN = 1.2;
const HEADING_NOISE = 1e-3;

/** The finest that a span is searched, as a share of it, and as a share of the whole course. */
const FINEST_IN_SPAN = 1e-6;
const FINEST_IN_COURSE = 1e-12;
/** How many bends one span may need. A course that needs more has no steady heading. */
const MAX_BENDS = 1_000_000;

/** Measures the bends of the stretch between two waypoints, where a course is mostly smooth. */
export class Span {
  private readonly course: CheckedCourse;
  private readonly from: number;
  private readonly to: number;
  private readonly finest: number;
  /** Curvature below this makes no difference to the speed. */
  private readonly negligible: number;
  private readonly bends: Bend[] = [];
  /** Just inside each end, so that a corner there is not part of the span. */
  readonly first: Sample;
  readonly last: Sample;

  constructor(course: CheckedCourse, from: number, to: number, negligible: number) {
    const finest = Math.max((to - from) * FINEST_IN_SPAN, course.layout.length * FINEST_IN_COURSE);
    this.course = course;
    this.from = from;
    this.to = to;
    this.finest = Math.min(finest, (to - from) / 4);
    this.negligible = negligible;
    this.first = this.sample(from + this.finest);
    this.last = this.sample(to - this.finest);
  }

  /** The bends from one end to the other, close enough to be joined by straight lines. */
  survey(): Bend[] {
    const { first, last, bends } = this;
    this.note(first);
    this.refine(first, this.between(first, last), last);
    bends[0].distance = this.from;
    bends[bends.length - 1].distance = this.to;
    return bends;
  }

  /** Notes the bends after `start`, up to and including `end`. */
  private refine(start: Sample, middle: Sample, end: Sample): void {
    const early = this.between(start, middle);
    const late = this.between(middle, end);
    const samples = [start, early, middle, late, end];
    const isFinest = end.distance - start.distance <= 4 * this.finest;
    if (isFinest) {
      const corner = this.hidesCorner(start, end) ? this.turn(start, end) : 0;
      this.note(middle, corner);
      this.note(end);
    } else if (this.isSmooth(samples)) {
      for (const sample of samples.slice(1)) this.note(sample);
    } else {
      this.refine(start, early, middle);
      this.refine(middle, late, end);
    }
  }

  private isSmooth(samples: Sample[]): boolean {
    const curvatures = samples.map(({ curvature }) => curvature);
    const sizes = curvatures.map((curvature) => Math.max(Math.abs(curvature), this.negligible));
    const least = Math.min(...sizes);
    if (Math.max(...sizes) > GREATEST_RATIO * least) return false;

    const bulge = (from: number, to: number): number =>
      Math.abs(curvatures[(from + to) / 2] - (curvatures[from] + curvatures[to]) / 2);
    // Halving a smooth part quarters its bulge.
    const greatest = Math.max(bulge(0, 4), 3 * bulge(0, 2), 3 * bulge(2, 4));
    if (greatest > GREATEST_BULGE * least) return false;

    return samples.slice(1).every((sample, index) => !this.hidesCorner(samples[index], sample));
  }

  private hidesCorner(a: Sample, b: Sample): boolean {
    const curvature = Math.max(Math.abs(a.curvature), Math.abs(b.curvature));
    const expected = curvature * (b.distance - a.distance);
    return expected > GREATEST_STEP || this.turn(a, b) > TURN_MARGIN * expected + HEADING_NOISE;
  }

  private turn(a: Sample, b: Sample): number {
    return this.course.geometry.turnBetween(a.pose, b.pose);
  }

  private note({ distance, curvature }: Sample, corner: number = 0): void {
    this.bends.push({ distance, curvature: Math.abs(curvature), corner });
    checkLimit('The number of bends between two waypoints', this.bends.length, MAX_BENDS);
  }

  private between(a: Sample, b: Sample): Sample {
    return this.sample((a.distance + b.distance) / 2);
  }

  private sample(distance: number): Sample {
    return { distance, pose: this.course.at(distance), curvature: this.curvatureAt(distance) };
  }

  private curvatureAt(distance: number): number {
    const { course, finest } = this;
    if (course.source.curvatureAt) {
      const curvature = course.source.curvatureAt(distance);
      if (Number.isFinite(curvature)) return curvature;
      return checkNumber(`The course's curvatureAt(${distance})`, curvature);
    }
    const before = course.at(distance - finest / 2);
    const after = course.at(distance + finest / 2);
    const turn = course.geometry.turnBetween(before, after);
    // So sudden a turn is a corner, and is left to be found as one.
    return turn > HEADING_NOISE || turn === 0 ? 0 : turn / finest;
  }
}
