import { BehaviorSubject, map, of } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { cruise, polyline, scrub, waypointAt } from 'wayline';
import { polyline3 } from 'wayline/3d';
import { geoLine } from 'wayline/geo';
import { record } from 'wayline/testing';
import { expectFault, watch } from '../support/expect.js';

const corners = [
  [0, 0],
  { x: 100, y: 0, data: 'Mill' },
  [100, 100],
  { x: 0, y: 100, data: 'Quay' },
];
const [open, square] = [false, true].map((closed) => polyline(corners, { closed }));
const hasData = ({ data }) => data;

describe('waypointAt', () => {
  it('gives the last waypoint reached, and clamps or wraps as at does', () => {
    const indices = (path) =>
      [-1, 0, 99, 100, '60%', 300, 501].map((at) => waypointAt(path, at).index);
    expect(indices(open)).toEqual([0, 0, 0, 1, 1, 3, 3]);
    expect(indices(square)).toEqual([3, 0, 0, 1, 2, 3, 1]);
  });

  it('passes over those that do not count, and across the seam of a closed course', () => {
    expect(waypointAt(open, 250, hasData).data).toBe('Mill');
    expect(waypointAt(open, 50, hasData)).toBeUndefined();
    expect(waypointAt(square, 50, hasData).data).toBe('Quay');
    expect(waypointAt(square, 50, () => false)).toBeUndefined();
  });

  it('serves a course of any kind, with its own fields, or with no waypoints', () => {
    expect(
      waypointAt(
        geoLine([
          [1, 2],
          [3, 4],
        ]),
        '100%',
      ),
    ).toMatchObject({ lng: 3, lat: 4 });
    expect(waypointAt(polyline3([[1, 2, 3]]), 0).z).toBe(3);
    expect(waypointAt({ length: 9, closed: true, waypoints: [], at() {} }, 5)).toBeUndefined();
  });

  it('names the chapter whichever way a mover is scrubbed, from wherever it starts', () => {
    const progress$ = new BehaviorSubject(0.9);
    const chapter = map(({ distance }) => waypointAt(open, distance).index);
    const seen = watch(of(open).pipe(scrub(progress$), chapter));
    for (const progress of [1, 0.5, 0.1, 0.7]) progress$.next(progress);
    expect(seen.values).toEqual([2, 3, 1, 0, 2]);
  });

  it('names the stop at which a mover waits, on every lap', () => {
    const loop = polyline(
      [
        [0.1, 0],
        [7.3, 1],
        [3, 9.7],
      ],
      { closed: true },
    );
    const options = { acceleration: 90, stops: () => 100, repeat: 'loop', times: 9 };
    const poses = record((clock) => of(loop).pipe(cruise({ ...options, clock })));
    const waits = poses.filter(({ waiting }) => waiting);
    expect(waits.length).toBeGreaterThan(26);
    for (const { distance, waiting } of waits) {
      expect(waypointAt(loop, distance).index).toBe(waiting.waypoint.index);
    }
  });

  it('refuses a stream for a course, and a pose for a distance', () => {
    expectFault(() => waypointAt(of(open), 0), 'invalid-argument', /course must be a Path/);
    expectFault(() => waypointAt(open, open.at(0)), 'invalid-argument', /distance/);
  });
});
