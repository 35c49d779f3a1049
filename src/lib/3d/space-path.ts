import { checkDistance } from '../core/check.js';
import { clamp } from '../core/numbers.js';
import { boundsOf, extentOf } from '../core/path/bounds.js';
import { cutCubic, type Controls } from '../core/path/cubic.js';
import { locate, slopesAt } from '../core/path/locate.js';
import { confine } from '../core/path/measured.js';
import { closestIn, stretchesToSearch, type Stretch } from '../core/path/nearest.js';
import { spansOf, waypointOf } from '../core/path/outline.js';
import { sampleOf } from '../core/path/sample.js';
import { stretchToSlice } from '../core/path/slice.js';
import type { NearestOptions, SampleOptions } from '../core/path/types.js';
import { turnRoundInSpace, type Pose3 } from '../core/space/pose.js';
import { dot, gapInSpace, lengthOf, subtract, type Vector } from '../core/space/vector.js';
import type { Geometry } from '../core/travel/course.js';
import type { Distance } from '../core/types.js';
import { isStraight3, line3Of, vectorAt } from './cubic.js';
import { FORWARD } from './gauge.js';
import { SPACE } from './geometry.js';
import { checkVector, type Mark3 } from './input.js';
import {
  onTrack,
  reverseItinerary,
  sectionAt,
  sliceItinerary,
  type Itinerary,
  type Section,
} from './itinerary.js';
import { Track } from './track.js';
import type {
  Bounds3,
  Curve3Options,
  NearestPoint3,
  Path3,
  VectorLike,
  Waypoint3,
} from './types.js';

/**
 * The path that joins the marks by the cubics that `span` gives. If it has no length, it faces `resting`.
 */
export function pathThrough<D>(
  marks: readonly Mark3<D>[],
  options: Curve3Options,
  span: (from: number, to: number) => Controls,
  resting?: Vector,
): Path3<D> {
  const { closed = false } = options;
  const cubics = spansOf(marks.length, closed, span);
  if (cubics.length === 0) cubics.push(line3Of(marks[0], marks[0]));
  const track = new Track(cubics, marks, options, resting);
  const { length, joints } = track.line;
  const sections = cubics.map((_, cubic) => ({
    cubic,
    from: joints[cubic],
    to: joints[cubic + 1],
  }));
  const atJoints = closed ? [...marks, marks[0]] : marks;
  return new SpacePath(track, { length, closed, way: 1, sections, joints, marks: atJoints }, true);
}

/** The one implementation of `Path3`. */
class SpacePath<D> implements Path3<D> {
  readonly length: number;
  readonly closed: boolean;
  readonly tolerance: number;
  readonly waypoints: readonly Waypoint3<D>[];
  readonly geometry: Geometry<Pose3> = SPACE;

  private readonly track: Track;
  private readonly itinerary: Itinerary<D>;
  /** Whether its distances are those of the track, so that a look-up needs no search for a section. */
  private readonly isWholeTrack: boolean;

  constructor(track: Track, itinerary: Itinerary<D>, isWholeTrack = false) {
    const { length, closed, joints, marks } = itinerary;
    this.length = length;
    this.closed = closed;
    this.tolerance = track.line.tolerance;
    this.track = track;
    this.itinerary = itinerary;
    this.isWholeTrack = isWholeTrack;
    this.waypoints = (closed ? marks.slice(0, -1) : marks).map((given, index) => {
      const mark: Mark3<D> = given ?? { ...this.at(joints[index]), joint: index };
      return Object.assign(waypointOf(mark, index, joints[index]), { z: mark.z });
    });
  }

  at(distance: Distance): Pose3 {
    const along = confine(this, distance);
    if (this.isWholeTrack) return this.track.poseAt(along, along === this.length);
    const pose = this.track.poseAt(...this.placeOf(along));
    return this.itinerary.way > 0 ? pose : turnRoundInSpace(pose);
  }

  curvatureAt(distance: Distance): number {
    const slopes = slopesAt(this.track.line, ...this.placeOf(confine(this, distance)));
    const curvature = lengthOf(vectorAt(slopes, FORWARD));
    // A curve too small to measure gives NaN.
    return curvature > 0 ? curvature : 0;
  }

  nearest(point: VectorLike, options: NearestOptions = {}): NearestPoint3 {
    const target = checkVector('point', point);
    const { line } = this.track;
    const parts = stretchesToSearch(this, options).flatMap(([from, to]) => {
      const { sections, joints } = sliceItinerary(this.itinerary, from, to);
      return sections.map((section, index) => ({ section, start: from + joints[index] }));
    });
    const stretches = parts.map(({ section }) => stretchOf(section));
    const { piece, distance, gap } = closestIn(line.table, stretches, {
      gapFrom: (piece, distance) => gapInSpace(line.positionIn(piece, distance), target),
      isAheadOf(piece, distance) {
        const toTarget = subtract(target, line.positionIn(piece, distance));
        return dot(toTarget, line.forwardIn(piece, distance)) > 0;
      },
    });
    const { section, start } =
      parts[stretches.findIndex(([from, to]) => from <= distance && distance <= to)];
    const along = clamp(start + Math.abs(distance - section.from), 0, this.length);
    return { ...line.positionIn(piece, distance), distance: along, gap };
  }

  sample(options: SampleOptions): Pose3[] {
    return sampleOf(this, options);
  }

  slice(from: Distance, to: Distance = '100%'): Path3<D> {
    const start = checkDistance('from', from, this.length);
    const end = checkDistance('to', to, this.length);
    const stretch = stretchToSlice(this, Math.min(start, end), Math.max(start, end));
    const part = sliceItinerary(this.itinerary, ...stretch);
    return new SpacePath(this.track, start > end ? reverseItinerary(part) : part);
  }

  reverse(): Path3<D> {
    return new SpacePath(this.track, reverseItinerary(this.itinerary));
  }

  bounds(): Bounds3 {
    const cubics = this.itinerary.sections.map((section) => this.cubicOf(section));
    const [minZ, maxZ] = extentOf(cubics, 2);
    return { ...boundsOf(cubics), minZ, maxZ, depth: maxZ - minZ };
  }

  /** Where a distance is on the track, and whether at a corner the track's way in is the one to face. */
  private placeOf(distance: number): [distance: number, arriving: boolean] {
    const { itinerary, length } = this;
    const isEnd = distance === length && length > 0;
    const place = onTrack(itinerary, sectionAt(itinerary, distance, isEnd), distance);
    const arriving = itinerary.way > 0 ? isEnd : !isEnd;
    return [place, arriving || place === this.track.line.length];
  }

  private cubicOf(section: Section): Controls {
    const { line } = this.track;
    const cubic = line.cubics[section.cubic];
    const [head, tail] = stretchOf(section).map((distance) => {
      if (distance === line.joints[section.cubic]) return 0;
      return locate(line, distance, true)[1];
    });
    return cutCubic(cubic, head, tail, isStraight3(cubic));
  }
}

function stretchOf({ from, to }: Section): Stretch {
  return from < to ? [from, to] : [to, from];
}
