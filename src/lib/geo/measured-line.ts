import { checkDistance, checkPositive } from '../core/check.js';
import { fail } from '../core/errors.js';
import { checkLimit, MAX_COUNT } from '../core/limits.js';
import { clamp, countUpTo, withoutNegativeZero } from '../core/numbers.js';
import { checkOptions } from '../core/options.js';
import { sampleOf } from '../core/path/sample.js';
import type { SampleOptions } from '../core/path/types.js';
import type { Geometry } from '../core/travel/course.js';
import type { Distance } from '../core/types.js';
import { poseBetween } from './geodesic.js';
import { globeGeometry } from './geometry.js';
import { reverseMarks, shiftMark, type Mark } from './marks.js';
import { geoPose, turnsToward } from './pose.js';
import type { GeoLine, GeoPose, GeoWaypoint, LngLat } from './types.js';

/** Metres between drawn positions: under half a degree of arc, which looks smooth on a world map. */
const DRAWING_SPACING = 50_000;
/** Metres by which rounding may make a slice longer than a lap. */
const LAP_SLACK = 0.001;

/** The one implementation of `GeoLine`. */
export class MeasuredLine<D> implements GeoLine<D> {
  readonly length: number;
  readonly closed: boolean;
  readonly waypoints: readonly GeoWaypoint<D>[];
  readonly geometry: Geometry<GeoPose>;

  /** A closed line ends with a mark for its return to the start, which is no waypoint. */
  private readonly marks: readonly Mark<D>[];
  private readonly distances: readonly number[];
  /** The degrees of longitude gained on each lap. */
  private readonly winding: number;

  constructor(marks: readonly Mark<D>[], closed: boolean) {
    const last = marks[marks.length - 1];
    const given = closed ? marks.slice(0, -1) : marks;
    this.length = last.distance;
    this.closed = closed;
    this.waypoints = given.map(({ place, distance }, index) => {
      return { x: place.lng, y: withoutNegativeZero(-place.lat), index, distance, ...place };
    });
    this.marks = marks;
    this.distances = marks.map(({ distance }) => distance);
    this.winding = closed ? turnsToward(marks[0].place.lng, last.place.lng) : 0;
    this.geometry = globeGeometry(this.winding);
  }

  at(distance: Distance): GeoPose {
    const along = checkDistance('distance', distance, this.length);
    const laps = this.lapsAt(along);
    const pose = this.poseAt(clamp(along - laps * this.length, 0, this.length));
    if (laps === 0) return pose;
    return geoPose({ lng: pose.lng + laps * this.winding, lat: pose.lat }, pose.bearing);
  }

  curvatureAt(distance: Distance): number {
    checkDistance('distance', distance);
    return 0;
  }

  sample(options: SampleOptions): GeoPose[] {
    return sampleOf(this, options);
  }

  slice(from: Distance, to: Distance = '100%'): GeoLine<D> {
    const start = this.confine(checkDistance('from', from, this.length));
    const end = this.confine(checkDistance('to', to, this.length));
    const span = Math.abs(end - start);
    if (span > this.length + LAP_SLACK) fail('A slice', 'at most one lap', span);

    const marks = this.marksBetween(Math.min(start, end), Math.max(start, end));
    return new MeasuredLine(start > end ? reverseMarks(marks) : marks, false);
  }

  toGeoJson(options: { spacing?: number | undefined } = {}): ReturnType<GeoLine['toGeoJson']> {
    checkOptions('toGeoJson', options, { spacing: checkPositive });
    const { spacing = DRAWING_SPACING } = options;
    checkLimit('length / spacing', Math.ceil(this.length / spacing), MAX_COUNT);

    const places: LngLat[] = [this.marks[0].place];
    for (let index = 1; index < this.marks.length; index++) {
      const start = this.distances[index - 1];
      const length = this.distances[index] - start;
      const steps = Math.ceil(length / spacing);
      for (let step = 1; step < steps; step++) {
        places.push(this.poseAt(start + (length * step) / steps));
      }
      places.push(this.marks[index].place);
    }
    // A LineString needs two positions.
    if (places.length === 1) places.push(places[0]);
    return { type: 'LineString', coordinates: places.map(({ lng, lat }) => [lng, lat]) };
  }

  /** The same line, with some whole turns added to its longitudes. */
  movedEast(degrees: number): MeasuredLine<D> {
    if (degrees === 0) return this;
    const marks = this.marks.map((mark) => shiftMark(mark, 0, degrees));
    return new MeasuredLine(marks, this.closed);
  }

  private get wraps(): boolean {
    return this.closed && this.length > 0;
  }

  private confine(distance: number): number {
    return this.wraps ? distance : clamp(distance, 0, this.length);
  }

  private lapsAt(distance: number): number {
    const isOutside = distance < 0 || distance > this.length;
    return this.wraps && isOutside ? Math.floor(distance / this.length) : 0;
  }

  private poseAt(distance: number): GeoPose {
    const index = countUpTo(this.distances, distance) - 1;
    const from = this.marks[index];
    const to: Mark<D> | undefined = this.marks[index + 1];
    if (to) return poseBetween(from.place, to.place, from.leaving, distance - from.distance);
    return geoPose(from.place, from.arriving);
  }

  /** The marks of a stretch that runs forward, measured from its start, with one at each end. */
  private marksBetween(start: number, end: number): Mark<D>[] {
    const marks = this.marksFrom(start).filter(({ distance }) => {
      return distance >= start && distance <= end;
    });
    if (marks[0]?.distance !== start) marks.unshift(this.cutAt(start));
    if (marks[marks.length - 1].distance !== end) marks.push(this.cutAt(end));
    return marks.map((mark) => shiftMark(mark, -start, 0));
  }

  /** Enough marks for any slice that starts at `start`. */
  private marksFrom(start: number): readonly Mark<D>[] {
    if (!this.wraps) return this.marks;
    const { arriving } = this.marks[this.marks.length - 1];
    const oneLap = [{ ...this.marks[0], arriving }, ...this.marks.slice(1, -1)];
    const first = Math.floor(start / this.length);
    return [first, first + 1, first + 2].flatMap((lap) =>
      oneLap.map((mark) => shiftMark(mark, lap * this.length, lap * this.winding)),
    );
  }

  private cutAt(distance: number): Mark<D> {
    const { lng, lat, bearing } = this.at(distance);
    return { place: { lng, lat }, distance, arriving: bearing, leaving: bearing };
  }
}
