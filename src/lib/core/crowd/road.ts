import { isSameExtent } from '../extent.js';
import { fail } from '../errors.js';
import { samePoint } from '../numbers.js';
import { MeasuredPath } from '../path/measured-path.js';
import type { Table } from '../path/table.js';
import { checkCourse, type CheckedCourse } from '../travel/checked-course.js';
import type { Course } from '../travel/course.js';
import { facesByHeading } from '../travel/flat-geometry.js';
import type { Layout, Way } from '../travel/layout.js';
import { Lane } from './lane.js';

/** Two courses of one length are taken to be alike if they agree at this many places. */
const SHAPE_SAMPLES = 17;

/**
 * A course, as one crowd knows it. It keeps a path alive only while someone has yet to arrive on it.
 * After that it keeps what the path was drawn from, to measure it again if someone backs up.
 */
export class Road {
  readonly layout: Layout;
  /** Whether any two waypoints lie at one distance. */
  readonly hasRepeats: boolean;
  /** The course, and its table if it is a path, until nobody is on the way. */
  inUse: CheckedCourse | undefined = undefined;
  table: Table | undefined = undefined;
  private travellers = 0;
  private latest: WeakRef<CheckedCourse>;
  private readonly remake: () => CheckedCourse;
  private lanes: Partial<Record<Way, Lane>> | undefined = undefined;

  constructor(name: string, course: CheckedCourse) {
    const pose = course.at(0);
    if (!facesByHeading(pose) || 'z' in pose || 'lng' in pose) {
      const wanted = 'a flat course, since a crowd has only x, y and heading (use arcLength)';
      fail(name, wanted, course.source);
    }
    this.layout = course.layout;
    this.hasRepeats = course.layout.distances.some((each, index, all) => each === all[index - 1]);
    this.latest = new WeakRef(course);
    this.remake = course.source instanceof MeasuredPath ? remeasure(course.source) : keep(course);
    this.use(course);
  }

  get course(): CheckedCourse {
    const known = this.inUse ?? this.latest.deref();
    if (known) return known;
    const course = this.remake();
    this.latest = new WeakRef(course);
    return course;
  }

  addTraveller(): void {
    this.travellers++;
    if (!this.inUse) this.use(this.course);
  }

  removeTraveller(): void {
    this.travellers--;
    this.releaseIfEmpty();
  }

  releaseIfEmpty(): void {
    if (this.travellers > 0) return;
    this.inUse = undefined;
    this.table = undefined;
  }

  lane(way: Way): Lane {
    this.lanes ??= {};
    this.lanes[way] ??= new Lane(this.layout);
    return this.lanes[way];
  }

  /** An empty road that replaces one of the same shape takes on its queues, so nothing changes. */
  inheritLanes(earlier: Road): void {
    const isEmpty = Object.values(this.lanes ?? {}).every(({ size }) => size === 0);
    if (isEmpty && this.hasShapeOf(earlier)) this.lanes = earlier.lanes;
  }

  private use(course: CheckedCourse): void {
    this.inUse = course;
    if (course.source instanceof MeasuredPath) this.table = course.source.table;
  }

  private hasShapeOf(other: Road): boolean {
    if (!isSameExtent(this.layout, other.layout)) return false;
    const { length } = this.layout;
    for (let sample = 0; sample <= SHAPE_SAMPLES; sample++) {
      const distance = (length * sample) / SHAPE_SAMPLES;
      if (!samePoint(this.course.at(distance), other.course.at(distance))) return false;
    }
    return true;
  }
}

/** The roads of one crowd. */
export class Roads {
  private readonly byCourse = new WeakMap<CheckedCourse, Road>();

  /** The road of a course, which is called `name` if it is refused. */
  of(source: Course | undefined, name: string = 'path'): Road {
    const course = checkCourse(name, source as Course);
    const known = this.byCourse.get(course);
    if (known) return known;
    const road = new Road(name, course);
    this.byCourse.set(course, road);
    return road;
  }
}

// These stand apart so that each closure holds only what it names.
function remeasure({ outline, asked }: MeasuredPath): () => CheckedCourse {
  return () => checkCourse('path', new MeasuredPath(outline, asked));
}

/** Any other course cannot be made again. */
function keep(course: CheckedCourse): () => CheckedCourse {
  return () => course;
}
