import { map, of } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { arcLength, atTime, cruise, cruiseTime, facing38, followAtDistance, scrub } from 'wayline';
import { geoLine, geoPath, localPlane } from 'wayline/geo';
import { record } from 'wayline/testing';
import { expectNear, gap, watch } from '../support/expect.js';
import { pairs } from './pairs.js';

const METRES_A_DEGREE = (6378137 * Math.PI) / 180;
const travel = (line$, options, step = 100) =>
  record((clock) => line$.pipe(arcLength({ ...options, clock })), { step });
const lngsOf = (poses) => poses.map(({ lng }) => lng);

describe('arcLength and scrub on the globe', () => {
  it.each([1, -1])('lap the world without flying back, in direction %d', (way) => {
    const world$ = geoPath(pairs(`0 0, ${120 * way} 0, ${240 * way} 0`), { closed: true });
    const options = { speed: 100 * METRES_A_DEGREE, repeat: 'loop', times: 3 };
    const expected = [0, 250, 500, 750, 1000, 1080].map((lng) => lng * way);
    const poses = travel(world$, options, 2500);
    expectNear(lngsOf(poses), expected);
    expect(poses.map(({ x }) => x)).toEqual(lngsOf(poses));
  });

  it('end exactly on a corner, facing as they came', () => {
    const line = geoLine(pairs('0.1 0, 100.3 0, 100.3 50'));
    const poses = travel(of(line), { duration: 100, to: line.waypoints[1].distance });
    expect(poses.at(-1)).toMatchObject({ x: 100.3, lng: 100.3, lat: 0, bearing: 90 });
  });

  it('carry longitude on from one line to the next, but not to one elsewhere', () => {
    const stages$ = of(pairs('170 0, -170 0'), pairs('-170 0, -160 0'), pairs('0 0, 10 0'));
    const poses = travel(geoPath(stages$), { speed: 10 * METRES_A_DEGREE }, 800);
    expectNear(lngsOf(poses), [170, 178, 186, 194, 2, 10]);
  });

  it('turn bearing and heading together on the way back', () => {
    const poses = travel(geoPath(pairs('0 0, 0 1')), {
      duration: 200,
      repeat: 'pingPong',
      times: 2,
    });
    expectNear(poses[3], { bearing: 180, heading: Math.PI / 2 });
  });

  it('keep a wheelbase straight over the pole, and share a corner', () => {
    const at = (text, progress) =>
      watch(geoPath(pairs(text)).pipe(scrub(progress, { wheelbase: 2000 }))).last;
    expectNear(
      [at('0 80, 180 80', 0.4999).bearing, at('0 80, 180 80', 0.5001).bearing],
      [0, 180],
      1e-6,
    );
    expectNear(at('-0.1 0, 0 0, 0 0.10067', 0.5).bearing, 45, 0.1);
  });

  it('give facing38 the frames of a north-up map', () => {
    const frameOf = (text) => watch(geoPath(pairs(text)).pipe(scrub(0), facing38())).last.frame;
    const upward = watch(of({ x: 0, y: 0, heading: -Math.PI / 2 }).pipe(facing38())).last.frame;
    expect(['0 0, 1 0', '0 0, -1 0', '0 0, 0 1'].map(frameOf)).toEqual([0, 19, upward]);
  });

  it('lead a follower round a corner, by way of a local plane', () => {
    const { toPlane } = localPlane([10, 60]);
    const street = geoLine(pairs('10 60, 10.002 60, 10.002 60.001'));
    const pose$ = of(street).pipe(
      arcLength({ speed: 300, clock: of(1000) }),
      map(toPlane),
      followAtDistance(150),
    );
    expect(gap(watch(pose$).last, toPlane(street.at(street.length - 150)))).toBeLessThan(0.001);
  });
});

describe('cruise on the globe', () => {
  const limits = { speed: 100, acceleration: 2, cornering: 1 };
  const fly = (line) =>
    record((clock) => of(line).pipe(cruise({ ...limits, clock })), { step: 2000 });

  it.each([
    '0 89.9, 180 89.9',
    '0 89.9, 0 90, 180 89.9',
    '0 89.9, 77 90, 180 89.9',
    '179.9 0, 180 0, -179.9 0',
  ])('finds no corner in %s', (text) => {
    const line = geoLine(pairs(text));
    expectNear(cruiseTime(line, limits), 1000 * (line.length / 100 + 50), 1e-3);
  });

  it.each(['0 0, 0.1 0, 0.1 0.1', '0 0, 0.1 0, 0.1 0, 0.1 0.1', '0 89.9, 0 90, 90 89.9'])(
    'slows for the corner in %s',
    (text) => {
      const poses = fly(geoLine(pairs(text)));
      const atCorner = poses.find(({ passed }) => passed.some(({ index }) => index === 1));
      expect(atCorner.speed).toBeLessThan(10);
      expect(poses.at(-1)).toMatchObject({ lng: pairs(text).at(-1)[0], speed: 0, arrived: true });
    },
  );
});

describe('atTime on the globe', () => {
  const replay = (points, time) => watch(geoPath(points).pipe(atTime(time))).last;

  it('paces a track across the antimeridian by the monotone cubic', () => {
    const points = [0, 10, 10, 40, 50].map((east, n) => ({
      lng: ((350 + east) % 360) - 180,
      lat: 0,
      time: n * 1000,
    }));
    const poses = [500, 1500, 2500, 3500].map((time) => replay(points, time));
    expectNear(lngsOf(poses), [176.875, 180, 193.125, 216.875]);
    expectNear(replay(points, 3000), { lng: 210, speed: 15 * METRES_A_DEGREE }, 1e-6);
  });

  it('is exactly on each point, and keeps its bearing while it stands', () => {
    const points = pairs('10.1 50.3, 10.1 50.7, 10.1 50.7, 10.9 50.7').map(([lng, lat], time) => ({
      lng,
      lat,
      time,
    }));
    for (const { lng, lat, time } of points)
      expect(replay(points, time)).toMatchObject({ lng, lat, x: lng });
    expect(replay(points, 1.5)).toMatchObject({ lng: 10.1, lat: 50.7, speed: 0, bearing: 0 });
  });
});
