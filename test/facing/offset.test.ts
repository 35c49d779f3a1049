import { BehaviorSubject, map } from 'rxjs';
import { describe, expect, it } from 'vitest';
import {
  catmullRom,
  facing38,
  followAtDistance,
  offset,
  parseSvgPath,
  polyline,
  riders,
} from 'wayline';
import { expectFault, expectNear, gap } from '../support/expect.js';
import { along, marbles, start } from '../support/motion.js';

const east = { x: 0, y: 0, heading: 0, name: 'kept' };
const south = { x: 0, y: 0, heading: Math.PI / 2 };

describe('offset', () => {
  it(
    "shifts to the mover's right, and keeps other fields",
    marbles(({ cold, expectObservable }) => {
      expectObservable(
        cold('a-b-c|', { a: east, b: south, c: [east, south] }).pipe(offset(5)),
      ).toBe('a-b-c|', {
        a: { x: 0, y: 5, heading: 0, name: 'kept' },
        b: { x: -5, y: 0 },
        c: [{ y: 5 }, { x: -5 }],
      });
    }),
  );

  it(
    'moves a parked pose when the side changes, without passing its waypoints again',
    marbles(({ hot, expectObservable, expectSubscriptions }) => {
      const side = hot('  --a-a-b---c', { a: 3, b: -3, c: 9 });
      const poses$ = hot('p-------|', { p: { ...east, passed: [{}] } });
      expectObservable(poses$.pipe(offset(side))).toBe('p-a---b-|', {
        p: { y: 0, passed: [{}] },
        a: { y: 3, passed: [] },
        b: { y: -3 },
      });
      expectSubscriptions(side.subscriptions).toBe('^-------!');
    }),
  );
});

describe('offset, with other decorators', () => {
  const corner = polyline([
    [0, 0],
    [100, 0],
    [100, 100],
    [200, 100],
  ]);
  const passedBy = ({ values }) => values.flatMap(({ passed }) => passed);

  it('gives the same riders before it as after it', () => {
    const seats = riders([{ name: 'dog', offset: [3, -4] }]);
    const [first, second] = [
      [seats, offset(20)],
      [offset(20), seats],
    ].map((operators) => {
      const car = start(corner, { speed: 100 }, facing38(), ...operators);
      car.clock.tick(700, 4);
      return car.values;
    });
    expectNear(first, second);
    expectNear(first[0].riders, [{ x: 3, y: 16 }]);
  });

  it.each([70, 1000, 2500, 9000])(
    'moves each waypoint as it would a pose there, in ticks of %d ms',
    (tick) => {
      const car = start(corner, { speed: 100 }, offset(10));
      car.clock.tick(tick, 50);
      expectNear(passedBy(car), [
        { index: 1, x: 90, y: 0 },
        { index: 2, x: 100, y: 110 },
        { index: 3, x: 200, y: 110 },
      ]);
      expect(corner.waypoints[1]).toMatchObject({ x: 100, y: 0 });
    },
  );

  it('does so on a curve', () => {
    const path = catmullRom([
      [0, 0],
      [90, 30],
      [110, 120],
      [30, 170],
    ]);
    const car = start(path, { speed: 100 }, offset(10));
    car.clock.tick(50, 90);
    expect(passedBy(car)).toHaveLength(3);
    for (const waypoint of passedBy(car)) {
      const { x, y, heading } = path.at(waypoint.distance);
      const lane = { x: x - 10 * Math.sin(heading), y: y + 10 * Math.cos(heading) };
      expect(gap(waypoint, lane)).toBeLessThan(0.1);
    }
  });

  it('does so on each side of a gap, and when backing', () => {
    const speed = new BehaviorSubject(100);
    const car = start(parseSvgPath('M0 0h100M200 0v100'), { speed }, offset(10));
    car.clock.tick(700, 2);
    speed.next(-100);
    car.clock.tick(700);
    const [end, restart] = [
      { x: 100, y: 10 },
      { x: 190, y: 0 },
    ];
    expectNear(passedBy(car), [end, restart, restart, end]);
  });

  it.each([
    ['a gap', parseSvgPath('M0 0h100M0 50h100'), {}, { x: 30, y: 62 }],
    ['a gap shorter than a step', parseSvgPath('M0 0h100M100 3h100'), {}, { x: 130, y: 15 }],
    ['the restart of a loop', along(0, 50, 100), { repeat: 'loop' }, { x: 30, y: 12 }],
  ])('keeps followers in the lane through %s', (_, path, options, nearest) => {
    const train = start(
      path,
      { speed: 35, ...options },
      offset(12),
      followAtDistance([10, 41, 45]),
    );
    train.clock.tick(1000, 4);
    expectNear(
      train.last,
      [nearest, { x: 99, y: 12 }, { x: 95, y: 12 }].map((at) => ({ ...at, heading: 0 })),
    );
  });

  it('keeps followers in the lane up to a corner, on a slow frame', () => {
    const train = start(
      corner,
      { speed: 70 },
      offset(-10),
      followAtDistance([30, 45 + 10 * Math.SQRT2]),
    );
    train.clock.tick(1000, 2);
    expectNear(train.last, [
      { x: 110, y: 10 },
      { x: 95, y: -10 },
    ]);
  });

  it('leaves out waypoints that an app did not move with the head', () => {
    const shift = map((pose) => ({ ...pose, y: pose.y + 12 }));
    const train = start(along(0, 10, 20, 90), { speed: 7 }, shift, followAtDistance([5, 15]));
    train.clock.tick(1000, 4);
    expectNear(train.last, [
      { x: 23, y: 12 },
      { x: 13, y: 12 },
    ]);
  });

  it('refuses a misspelt option, and up on a flat path', () => {
    expectFault(() => offset({ sid: 1 }), 'unknown-option', /"side"/);
    expect(start(corner, {}, offset({ up: 1 })).error.message).toMatch(/only in space/);
  });
});
