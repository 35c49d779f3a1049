// Calls every public function with arguments that are right but for one or two mangled parts.
import { inspect } from 'node:util';
import fc from 'fast-check';
import { isObservable, map, of, take } from 'rxjs';
import { describe, expect, it } from 'vitest';
import * as wayline from 'wayline';
import * as testing from 'wayline/testing';
import { branch, forked, tile } from './support/boards.js';
import { watch } from './support/expect.js';
import { runs, seeded } from './support/random.js';

const ODD = [
  0,
  -0,
  -1,
  0.5,
  3,
  1e-320,
  1e-160,
  1e-12,
  1e9,
  -1e15,
  1e15,
  1e300,
  NaN,
  Infinity,
  -Infinity,
  undefined,
  null,
  true,
  '',
  '5',
  '50%',
  '-1e9%',
  'loop',
  10n,
  Symbol('odd'),
  () => NaN,
  [],
  [[]],
  [0, 0],
  [1e15, -1e15],
  Array(3),
  {},
  Object.create(null),
  { x: 1, y: 1 },
  { length: 1e9 },
];

const points = [
  [0, 0],
  { x: 30, y: 0, frame: 2, corner: false },
  { x: 30, y: 40, frame: 5 },
  [0, 9],
];
const knots = [
  { x: 0, y: 0, vx: 9, vy: 0 },
  { x: 20, y: 20, vx: 0, vy: 9 },
];
const d = 'M1 2l3 4h5v6C1 2 3 4 5 6s7 8 9 1q2 3 4 5t6 7a8 9 10 0 1 11 12z';
const loop = wayline.catmullRom(points, { closed: true });
const open = wayline.parseSvgPath('M0 0C9 9 0 9 9 0M20 0h5');
const board = structuredClone(forked);
const route = [tile(0, 0), branch(1), tile(2, 0)];
const pose = { x: 1, y: 2, heading: 3, frame: 1 };
const ticks = [16, 100, 700];
const curve = { closed: true, tolerance: 0.01 };
const sheet = { zero: 1, clockwise: false, hysteresis: 0.1 };
const turning = { turnRadius: 9, maxLength: 50, nearTargets: 'turnToward', tolerance: 0.01 };
const range = { from: 3, to: '90%', wheelbase: 4 };
const cruising = {
  speed: 90,
  acceleration: 400,
  braking: 300,
  cornering: 200,
  zones: [{ from: 5, to: '40%', speed: 50 }],
  stops: [{ at: 9, wait: 20 }],
  delay: 10,
};
const travelling = watch(of(loop).pipe(wayline.scrub(of(0, 0.4, 0.9).pipe((all$) => all$)))).values;
const heads = [
  pose,
  ...travelling,
  { ...pose, jumped: true, travelled: 9, passed: [pose] },
  [40, 5],
];

const stream = (values) => (Array.isArray(values) ? of(...values) : values);
/** Calls an operator with its input and, if it takes one, a clock of the given ticks. */
const piped =
  (name) =>
  (input, ...args) =>
    (Array.isArray(input) ? of(...input) : of(input)).pipe(wayline[name](...args));
/** An operator that passes other fields through answers only for those it writes. */
const writing =
  (name, ...keys) =>
  (...args) =>
    piped(name)(...args).pipe(
      map((poses) => [poses].flat().map((each) => keys.map((key) => each[key]))),
    );
const timed = (name) => (input, deltas, options) =>
  piped(name)(input, isPlain(options) ? { ...options, clock: stream(deltas) } : options);
const method = (name, ...args) =>
  [open, loop].map((path) => [(...given) => path[name](...given), ...args]);
const direct = (name, ...lists) => lists.map((args) => [wayline[name], ...args]);

/** For each name, calls that work as they stand: a function, and then its arguments. */
const calls = {
  bezier: direct('bezier', [points, curve]),
  catmullRom: direct(
    'catmullRom',
    [points, { ...curve, alpha: 0 }],
    [points, { ends: 'guide', alpha: 1 }],
  ),
  hermite: direct('hermite', [knots, curve]),
  polyline: direct('polyline', [points, curve]),
  parseSvgPath: direct('parseSvgPath', [d, { tolerance: 0.01 }]),
  joinPaths: direct('joinPaths', [[open, loop], { ...curve, connect: true }]),
  turnPath: direct(
    'turnPath',
    [pose, [3, 4], turning],
    [pose, { ...pose, x: 9 }, { turnRadius: 9 }],
    [pose, [3, 4], { turnRadius: 9 }],
  ),
  lerpAngle: direct('lerpAngle', [1, 2, 0.5]),
  lerpFrame: direct('lerpFrame', [1, 2, 0.5, 8]),
  createBoard: direct('createBoard', [board]),
  indexToPosition: direct('indexToPosition', [board, 4]),
  positionToIndex: direct('positionToIndex', [board, tile(1, 1)]),
  spaceAt: direct('spaceAt', [board, tile(1, 1)]),
  nextPosition: direct('nextPosition', [board, branch(1), { 1: 2 }]),
  walk: direct('walk', [board, branch(0), 5, { 1: 2 }]),
  shortestRoute: direct('shortestRoute', [board, branch(0), tile(2, 1)]),
  routePath: direct('routePath', [board, route, { tolerance: 0.01 }], [board, [branch(2)]]),
  segmentPath: direct('segmentPath', [board, 2, {}]),
  frameClock: direct('frameClock', [{ maxDelta: 50 }]),
  intervalClock: direct('intervalClock', [16]),
  stepClock: direct('stepClock', [16]),
  splinePath: direct('splinePath', [points, curve]),
  hermitePath: direct('hermitePath', [knots, curve]),
  svgPath: direct('svgPath', [d, {}]),
  boardRoute: direct('boardRoute', [board, route, {}]),
  steeringTarget: direct('steeringTarget', [[30, 4], { ...turning, from: pose }]),
  headTrail: [
    [
      (input, options) => wayline.headTrail(stream(input), options),
      heads,
      { minStep: 1, length: 30, teleport: 99, wrap: { width: 50, height: 50 } },
    ],
  ],
  arcLength: [
    [
      timed('arcLength'),
      [open, loop],
      ticks,
      { ...range, speed: 90, repeat: 'pingPong', times: 2, next: 'queue', skip: false },
    ],
    [
      timed('arcLength'),
      [loop],
      ticks,
      { ...range, duration: 90, easing: (t) => t * t, repeat: 'loop', seek: of(5) },
    ],
    [
      timed('arcLength'),
      [open, loop, open],
      ticks,
      { duration: 900, easing: (t) => 2 * t, overshoot: true, next: 'keepProgress', delay: 9 },
    ],
    [timed('arcLength'), [loop], ticks, { speed: -90, repeat: 'loop', backThroughStart: true }],
  ],
  cruise: [
    [
      timed('cruise'),
      [open, loop],
      ticks,
      { ...range, ...cruising, repeat: 'pingPong', times: 2, tailFirst: true, holdAt: 30 },
    ],
    [timed('cruise'), [loop], ticks, { speed: 900, braking: 900, repeat: 'loop', stops: () => 5 }],
  ],
  cruiseTime: [open, loop].map((path) => [
    // A journey that never ends takes for ever.
    (...args) => Math.min(wayline.cruiseTime(...args), Number.MAX_VALUE),
    path,
    { ...cruising, from: 3, repeat: 'loop', times: 3 },
  ]),
  atTime: [
    [
      (points, times, options) => piped('atTime')(wayline.polyline(points), stream(times), options),
      [0, 9, 9, 30].map((x, second) => ({ x, y: 0, time: 1000 * second })),
      [500, 2500, 9000, 0],
      { interpolation: 'cubic', wheelbase: 4 },
    ],
  ],
  playhead: [
    [
      (deltas, options) =>
        wayline.playhead(isPlain(options) ? { ...options, clock: stream(deltas) } : options),
      ticks,
      { start: 5, duration: 90, rate: 2, repeat: 'pingPong', seek: of(9) },
    ],
    [
      (over) => wayline.playhead({ over, clock: stream(ticks) }),
      [wayline.polyline([{ x: 0, y: 0, time: 7 }]), { start: 5, duration: 90 }],
    ],
  ],
  stagger: direct('stagger', [{ count: 3, every: 4, start: 5, duration: 90, easing: Math.sqrt }]),
  waypointAt: direct('waypointAt', [open, 5], [loop, '50%', ({ frame }) => frame]),
  during: [[piped('during'), [0, 50, 200], { start: 5, duration: 90, easing: (t) => t * t }]],
  scrub: [
    [
      (input, progress, options) => piped('scrub')(input, stream(progress), options),
      [loop],
      [0.2, 0.7],
      range,
    ],
  ],
  steer: ['stop', 'continue'].map((onArrival) => [
    timed('steer'),
    [[9, 9]],
    ticks,
    { from: pose, speed: 50, turnRate: 2, arriveWithin: 1, onArrival },
  ]),
  followFixes: [
    [
      timed('followFixes'),
      [{ x: 0, y: 0, time: 0 }, { x: 9, y: 9, time: 900 }, { x: 4, y: 1, time: 700 }, [3, 3]],
      ticks,
      { delay: 500, jitter: 1 },
    ],
  ],
  crowd: [
    [
      timed('crowd'),
      [
        [
          { id: 1, path: loop, speed: 5, from: 2, repeat: 'loop', next: 'queue' },
          { id: 2, path: open },
        ],
        { id: 1, speed: 9 },
        { id: 2, remove: true },
      ],
      ticks,
      { ...sheet, frames: 8, precision: 'single' },
    ],
  ],
  facing: [[writing('facing', 'frame'), [pose, [pose], ...travelling], { ...sheet, frames: 8 }]],
  facing38: [[writing('facing38', 'frame'), [pose], sheet]],
  offset: [[writing('offset', 'x', 'y'), [pose, [pose]], 4]],
  riders: [
    [
      writing('riders', 'riders'),
      [pose],
      [
        { name: 'a', offset: [1, 2] },
        {
          name: 'b',
          offset: [
            [0, 0],
            [1, 1],
          ],
          inFront: [1, 3],
        },
      ],
    ],
  ],
  waypointsPassed: [[piped('waypointsPassed'), [{ passed: [{ x: 1, y: 2 }] }]]],
  followAtDistance: [5, [5, 9], { count: 3, spacing: 4 }].map((where) => [
    piped('followAtDistance'),
    heads,
    where,
    { whenShort: 'extend' },
  ]),
  leash: [[piped('leash'), heads, { count: 3, spacing: 4 }]],
  walkBoard: [[piped('walkBoard'), [2, 3], board, { from: branch(0), prefer: { 1: 2 } }]],

  manualClock: [[(...args) => testing.manualClock().tick(...args), 16, 2]],
  marbleClock: [
    [
      (...args) =>
        testing.motionScheduler().run(() => {
          testing.marbleClock(...args);
        }),
      '-a-b|',
      { a: 1, b: 2 },
    ],
  ],
  motionScheduler: [
    [
      (options) => {
        testing.motionScheduler(options);
      },
      { tolerance: 1 },
    ],
  ],
  record: [[testing.record, (clock) => clock.pipe(take(3)), { step: 16, duration: 99 }]],

  'Path.at': method('at', 5, { x: 0, y: 0, heading: 0 }).map(([at, ...args]) => [
    (distance, out) => pick(at(distance, out && typeof out === 'object' ? { ...out } : out)),
    ...args,
  ]),
  'Path.atMany': method('atMany', [1, 2]).map(([atMany, distances]) => [
    (given, size) => atMany(given, Array.isArray(size) ? { x: [0, 0], y: [0, 0] } : size),
    distances,
    [],
  ]),
  'Path.curvatureAt': method('curvatureAt', 5),
  'Path.nearest': method('nearest', [3, 4], { near: 3, within: 9 }),
  'Path.sample': [...method('sample', { count: 4 }), ...method('sample', { spacing: 4 })],
  'Path.slice': method('slice', 3, '80%'),
  'Path.transform': method('transform', [1, 2, 3, 4, 5, 6]),
};

const pick = ({ x, y, heading }) => ({ x, y, heading });
const isPlain = (value) =>
  Array.isArray(value) ||
  (typeof value === 'object' && value && Object.getPrototypeOf(value) === Object.prototype);

/** Replaces one part, at any depth, with something odd. */
function mangle(value, random, isRoot = false) {
  const choose = (list) => list[Math.floor(random() * list.length)];
  const keys = isPlain(value) ? Object.keys(value) : [];
  if (keys.length && (isRoot || random() < 0.85)) {
    const key = choose(keys);
    return Object.assign(Array.isArray(value) ? [...value] : { ...value }, {
      [key]: mangle(value[key], random),
    });
  }
  if (typeof value === 'string' && value.length > 20 && random() < 0.9) {
    return value.replace(
      new RegExp(`(?<=^.{${Math.floor(random() * value.length)}}).`),
      choose(['', '0', '-', 'e14', 'e-300', 'Z', 'M', '.', ',']),
    );
  }
  return choose(
    typeof value === 'number' && random() < 0.7
      ? ODD.filter((odd) => typeof odd === 'number')
      : ODD,
  );
}

const GEOMETRY = /^(x|y|heading|distance|length|gap|progress|travelled|speed|lap|frame|\d+)$/;

function expectFinite(result, key = '0') {
  if (typeof result === 'number' && GEOMETRY.test(key) && !Number.isFinite(result))
    expect.fail(`${key} is ${result}`);
  if (typeof result !== 'object' || !result) return;
  if (isObservable(result)) {
    const seen = watch(result.pipe(take(20)));
    seen.subscription.unsubscribe();
    if (seen.error) throw seen.error;
    return expectFinite(seen.values);
  }
  if (typeof result.toSvg === 'function') {
    expect(result.toSvg()).not.toMatch(/NaN|Infinity/);
    return expectFinite([
      result.length,
      result.waypoints,
      ...[0, 0.3, 1].map((share) => result.at(share * result.length)),
    ]);
  }
  const entries = Array.isArray(result) && result.length > 50 ? result.slice(-50) : result;
  for (const [name, value] of Object.entries(entries))
    if (!['data', 'ids', 'passed'].includes(name)) expectFinite(value, name);
}

it('covers every public function', () => {
  const names = [...Object.keys(wayline), ...Object.keys(testing)].filter(
    (name) => name !== 'WaylineError',
  );
  expect(
    Object.keys(calls)
      .filter((name) => !name.includes('.'))
      .sort(),
  ).toEqual(names.sort());
});

describe.each(Object.entries(calls))('%s', (_, variants) => {
  it('gives a finite result or a WaylineError for odd input', () => {
    for (const [call, ...args] of variants) {
      expectFinite(call(...args));
      const property = fc.property(fc.noShrink(fc.nat()), (seed) => {
        const random = seeded(seed);
        let mangled = mangle(args, random, true);
        if (random() < 0.4) mangled = mangle(mangled, random, true);
        try {
          expectFinite(call(...mangled));
        } catch (error) {
          if (!(error instanceof wayline.WaylineError))
            throw new Error(
              inspect(mangled, { depth: 3, maxArrayLength: 8, breakLength: Infinity }),
              { cause: error },
            );
        }
      });
      fc.assert(property, runs(300));
    }
  });
});
