// Every pace, on every kind of course, with every decorator: each is right, or is refused clearly.
import { BehaviorSubject, ignoreElements, map, merge, Subject, tap } from 'rxjs';
import { describe, expect, it } from 'vitest';
import {
  arcLength,
  atTime,
  catmullRom,
  cruise,
  facing38,
  followAtDistance,
  headTrail,
  leash,
  offset,
  riders,
  scrub,
  steer,
  WaylineError,
  waypointsPassed,
} from 'wayline';
import { asCamera, bank, catmullRom3 } from 'wayline/3d';
import { geoLine, localPlane } from 'wayline/geo';
import { manualClock } from 'wayline/testing';
import { expectNear, turn, watch } from './support/expect.js';
import { pluck } from './support/motion.js';

const STEPS = 300;
const TICK = 20;
const DURATION = STEPS * TICK;
const SIDE = 2;
const BEHIND = 30;

const timed = (points) =>
  points.map((point, index) => ({ ...point, time: (DURATION * index) / (points.length - 1) }));
const bends = [
  [0, 0],
  [80, 20],
  [120, 90],
  [210, 110],
];

/** A circle's arc with a depth, and with whatever else `more` adds. */
function ownCourse(length, stretch, more) {
  const at = (distance) => {
    const heading = (stretch * distance) / 150;
    const flat = { x: 150 * Math.sin(heading), y: 150 * (1 - Math.cos(heading)), heading };
    return { ...flat, depth: distance / 10, ...more(distance) };
  };
  const waypoints = [0, 0.3, 0.7, 1].map((share, index) => {
    const { x, y, z } = at(share * length);
    return { x, y, ...(z !== undefined && { z }), index, distance: share * length };
  });
  return { length, closed: false, waypoints: timed(waypoints), at };
}

const courses = {
  flat: catmullRom(timed(bends.map(([x, y]) => ({ x, y })))),
  globe: geoLine(
    timed([0, 1, 2, 3].map((step) => ({ lng: 10 + step / 1000, lat: 50 + step / 2000 }))),
  ),
  space: catmullRom3(timed(bends.map(([x, z], index) => ({ x, y: 15 * index ** 2, z })))),
  own: ownCourse(240, 1, () => ({})),
  'own, with z': ownCourse(240, 0.8, (distance) => ({ z: 0.6 * distance })),
};

/** A pace makes an operator, and `step(index)`. Those that can go back do so for the last third. */
const isWayBack = (index) => index > (2 * STEPS) / 3;
const shareAt = (index) => (1.3 * (isWayBack(index) ? (4 * STEPS) / 3 - index : index)) / STEPS;
const paces = {
  arcLength() {
    const [clock, speed] = [manualClock(), new BehaviorSubject(50)];
    const step = (index) => {
      speed.next(isWayBack(index) ? -50 : 50);
      clock.tick(TICK);
    };
    return { operator: arcLength({ speed, clock }), step };
  },
  cruise() {
    const clock = manualClock();
    const options = { speed: 70, acceleration: 150, cornering: 90, stops: () => 200, clock };
    return { operator: cruise(options), step: () => clock.tick(TICK) };
  },
  scrub() {
    const share$ = new BehaviorSubject(0);
    return { operator: scrub(share$), step: (index) => share$.next(shareAt(index)) };
  },
  atTime() {
    const time$ = new BehaviorSubject(0);
    return { operator: atTime(time$), step: (index) => time$.next(DURATION * shareAt(index)) };
  },
};

/** Runs a pace on a course, and pairs each decorated value with the pose that it was made from. */
function run(pace, course, ...decorators) {
  const { operator, step } = pace();
  const poses = [];
  const pairs = [];
  const seen = watch(
    new BehaviorSubject(course).pipe(
      operator,
      tap((pose) => poses.push(pose)),
      ...decorators,
      tap((value) => pairs.push([poses.at(-1), value])),
    ),
  );
  for (let index = 1; index <= STEPS; index++) step(index);
  seen.subscription.unsubscribe();
  return { poses, pairs, values: seen.values, error: seen.error };
}

const placeOf = ({ x, y, z }) => (z === undefined ? { x, y } : { x, y, z });
const gapOf = (a, b) => Math.hypot(a.x - b.x, a.y - b.y, (a.z ?? 0) - (b.z ?? 0));

/** The place so far to a pose's right and above it. */
function beside(pose, side, above = 0) {
  const { x, y, z, heading, forward: f, up: u } = pose;
  if (!f) return placeOf({ x: x - side * Math.sin(heading), y: y + side * Math.cos(heading), z });
  return {
    x: x + side * (f.y * u.z - f.z * u.y) + above * u.x,
    y: y + side * (f.z * u.x - f.x * u.z) + above * u.y,
    z: z + side * (f.x * u.y - f.y * u.x) + above * u.z,
  };
}

function expectLane({ pairs }, course, above) {
  for (const [pose, shifted] of pairs) {
    const passed = pose.passed.map(({ distance }) => beside(course.at(distance), SIDE, above));
    expectNear(shifted, { ...pose, ...beside(pose, SIDE, above), passed }, 0.01);
  }
}

function expectFollower({ pairs }, course) {
  for (const [pose, follower] of pairs) {
    const expected = course.at(Math.max(0, pose.distance - BEHIND));
    expectNear(follower, expected, 0.03);
    expect(Object.keys(follower).sort()).toEqual(Object.keys(expected).sort());
  }
}

const FLAT = ['flat', 'own', 'own, with z'];
const seats = () => riders([{ name: 'guard', offset: [0, SIDE] }]);

/** For each decorator: its operators, the courses on which it works, and what it must then give. */
const decorators = {
  'no decorator': {
    make: () => [],
    worksOn: Object.keys(courses),
    check({ poses }, course) {
      for (const pose of poses) {
        // One that waits on a corner faces the way that it came.
        const distance = pose.waiting ? pose.distance - 1e-8 : pose.distance;
        expectNear(pose, course.at(distance), 1e-7);
      }
    },
  },
  facing38: {
    make: () => [facing38()],
    worksOn: Object.keys(courses),
    check({ pairs }) {
      for (const [pose, { frame, ...rest }] of pairs) {
        expect(rest).toStrictEqual(pose);
        expect(Math.abs(turn(pose.heading, (frame * Math.PI) / 19))).toBeLessThan(
          Math.PI / 38 + 0.001,
        );
      }
    },
  },
  waypointsPassed: {
    make: () => [waypointsPassed()],
    worksOn: Object.keys(courses),
    check({ values }, course) {
      expect(values.slice(0, 2)).toEqual(course.waypoints.slice(1, 3));
    },
  },
  offset: {
    make: () => [offset(SIDE)],
    worksOn: [...FLAT, 'space'],
    check: (result, course) => expectLane(result, course, 0),
  },
  'offset upward': {
    make: () => [offset({ side: SIDE, up: 3 })],
    worksOn: ['space'],
    check: (result, course) => expectLane(result, course, 3),
  },
  riders: {
    make: () => [facing38(), seats()],
    worksOn: FLAT,
    check({ pairs }) {
      for (const [pose, seated] of pairs) {
        const { x, y } = beside(pose, SIDE);
        expectNear(seated, { ...pose, riders: [{ x, y }] });
      }
    },
  },
  followAtDistance: {
    make: () => [followAtDistance(BEHIND)],
    worksOn: [...FLAT, 'space'],
    check: expectFollower,
  },
  headTrail: {
    make: () => [headTrail, map((trail) => trail.at(BEHIND))],
    worksOn: [...FLAT, 'space'],
    check: expectFollower,
  },
  'offset and then followAtDistance': {
    make: () => [offset(SIDE), followAtDistance(BEHIND)],
    worksOn: [...FLAT, 'space'],
    check({ pairs }, course) {
      for (const [pose, follower] of pairs.filter((_, index) => index % 10 === 0)) {
        // A lane is longer or shorter than the course, by its distance times the angle turned.
        const lane = Array.from({ length: 201 }, (_, step) => {
          const distance = pose.distance - BEHIND + SIDE * (step / 100 - 1);
          return gapOf(follower, beside(course.at(Math.max(0, distance)), SIDE));
        });
        expect(Math.min(...lane)).toBeLessThan(0.03);
      }
    },
  },
  leash: {
    make: () => [leash({ count: 1, spacing: 5 })],
    worksOn: FLAT,
    check({ pairs }, course) {
      for (const [pose, [link]] of pairs) {
        expect(Math.hypot(pose.x - link.x, pose.y - link.y)).toBeLessThan(5 + 1e-9);
        expect(Object.keys(link).sort()).toEqual(Object.keys(course.at(0)).sort());
        expectNear(link.depth ?? 0, pose.depth ?? 0, 0.8);
      }
    },
  },
  steer: {
    make(clock = manualClock()) {
      const chase = steer({ from: [0, 0], speed: 300, turnRate: 400, clock });
      const tickAfterEach = (poses$) => {
        const targets$ = new Subject();
        const feed = (pose) => {
          targets$.next(pose);
          clock.tick(TICK);
        };
        return merge(targets$.pipe(chase), poses$.pipe(tap(feed), ignoreElements()));
      };
      return [tickAfterEach];
    },
    // A bare z cannot be told from one that an app has added, which has always been passed over.
    worksOn: ['flat', 'own', 'own, with z'],
    check({ pairs }) {
      for (const [{ x, y }, chaser] of pairs.slice(1)) expectNear(chaser, { x, y });
    },
  },
  bank: {
    make: () => [bank()],
    worksOn: ['space'],
    check({ pairs }) {
      for (const [{ up, quaternion, ...pose }, banked] of pairs) {
        const lean = Math.atan((pose.speed ** 2 * pose.bend) / 9.81);
        const top = beside({ ...pose, up, x: 0, y: 0, z: 0 }, Math.sin(lean), Math.cos(lean));
        expectNear(banked, { ...pose, up: top });
        expect(banked.quaternion).not.toBe(quaternion);
      }
    },
  },
  'asCamera with lookAt': {
    make: () => [asCamera({ lookAt: [9, -50, 0] })],
    worksOn: ['space'],
    check({ pairs }) {
      for (const [pose, camera] of pairs) {
        const { x, y, z } = pose;
        const gap = Math.hypot(x - 9, y + 50, z);
        const forward = { x: (9 - x) / gap, y: -(y + 50) / gap, z: -z / gap };
        expectNear(camera, { x, y, z, forward, distance: pose.distance, speed: pose.speed });
      }
    },
  },
  'asCamera and then followAtDistance': {
    make: () => [asCamera(), followAtDistance(BEHIND)],
    worksOn: ['space'],
    check({ values }) {
      for (const {
        forward,
        quaternion: [x, y, z, w],
      } of values) {
        expectNear(forward, {
          x: -2 * (x * z + w * y),
          y: -2 * (y * z - w * x),
          z: 2 * (x * x + y * y) - 1,
        });
      }
    },
  },
};

describe.each(Object.entries(paces))('%s', (paceName, pace) => {
  describe.each(Object.entries(courses))('on a course: %s', (courseName, course) => {
    const entries = Object.entries(decorators);

    it.each(entries.filter(([, { worksOn }]) => worksOn.includes(courseName)))(
      'is right with %s',
      (_, { make, check }) => {
        const result = run(pace, course, ...make());
        expect(result.error).toBeUndefined();
        expect(result.values.length).toBeGreaterThan(1);
        const distances = pluck(result.poses, 'distance');
        expect(Math.max(...distances)).toBeGreaterThan(150);
        expect(distances.at(-1) < Math.max(...distances)).toBe(paceName !== 'cruise');
        check(result, course);
      },
    );

    it.each(entries.filter(([, { worksOn }]) => !worksOn.includes(courseName)))(
      'is refused by %s',
      (name, { make }) => {
        const { error } = run(pace, course, ...make());
        expect(error).toBeInstanceOf(WaylineError);
        expect(error.message).toContain(name.split(' ')[0]);
        expect(error.message).toMatch(/localPlane|in space|pose's z/);
      },
    );
  });

  it('has followers on the globe by way of localPlane', () => {
    const plane = localPlane([10, 50]);
    const operators = [map(plane.toPlane), followAtDistance(BEHIND), map(plane.toGlobe)];
    const { pairs } = run(pace, courses.globe, ...operators);
    expect(pairs.length).toBeGreaterThan(100);
    for (const [pose, follower] of pairs) {
      const { lng, lat } = courses.globe.at(Math.max(0, pose.distance - BEHIND));
      expectNear(follower, { lng, lat }, 1e-8);
    }
  });
});
