// @vitest-environment jsdom
// Every option of 0.1.0, with each of its named choices. Never take one from this table.
import { NEVER, of } from 'rxjs';
import { describe, expect, test } from 'vitest';
import * as w from 'wayline';
import { elementPath, moveElement, scrollProgress, showFrame } from 'wayline/dom';
import { readPoints, readSvg, readTiled } from 'wayline/formats';
import { motion } from 'wayline/svelte';
import { motionScheduler, record } from 'wayline/testing';
import { released } from './released.js';

// prettier-ignore
const POINTS = [[0, 0], [10, 0], [20, 10], [30, 0]];
const KNOTS = POINTS.map(([x, y]) => ({ x, y, vx: 10, vy: 0 }));
const START = { kind: 'branch', idx: 0 };
const MAP = '<map orientation="orthogonal" width="1" height="1" tilewidth="1" tileheight="1"/>';
const board = w.createBoard(JSON.parse(released('exported.board.json')));
const { route } = w.walk(board, START, 2);
const path = w.polyline(POINTS);
const box = document.createElement('div');

const PATH = { tolerance: [0.01] };
const CURVE = { ...PATH, closed: [false] };
const SPLINE = { ...CURVE, alpha: [0, 1], ends: ['mirror', 'guide'] };
const SHEET = { zero: [1], clockwise: [false], hysteresis: [0.01] };
const SPAN = { from: [1, '10%'], to: [9, '90%'], wheelbase: [2] };
const CLOCK = { clock: [NEVER] };
const SPEED = { speed: [5, of(5)] };
const LAPS = { repeat: ['loop', 'pingPong'], next: ['queue', 'restart', 'continue'] };
const TURN = {
  ...PATH,
  turnRadius: [2],
  maxLength: [99],
  nearTargets: ['swingWide', 'turnToward'],
};
const FORMATION = { count: [2, of(2)], spacing: [3, of(3)] };
const MOVE = { rotate: [false, 1], origin: [[0, 0]], alignTo: [null] };
const SPRITES = { frames: [4], columns: [2], rows: [2] };

/** Runs an operator on one value, and throws what it sends down the error channel. */
function feed(value, operator) {
  const errors = [];
  of(value)
    .pipe(operator)
    .subscribe({ error: (error) => errors.push(error) })
    .unsubscribe();
  if (errors.length > 0) throw errors[0];
}
const order = (fields) => feed({ id: 1, ...fields }, w.crowd({ clock: NEVER }));

const TAKERS = {
  bezier: [(o) => w.bezier(POINTS, o), CURVE],
  catmullRom: [(o) => w.catmullRom(POINTS, o), SPLINE],
  hermite: [(o) => w.hermite(KNOTS, o), CURVE],
  polyline: [(o) => w.polyline(POINTS, o), CURVE],
  parseSvgPath: [(o) => w.parseSvgPath('M0 0h9', o), PATH],
  turnPath: [(o) => w.turnPath([0, 0], [9, 9], { turnRadius: 1, maxLength: 50, ...o }), TURN],
  joinPaths: [(o) => w.joinPaths([path], o), { ...CURVE, connect: [true] }],
  routePath: [(o) => w.routePath(board, route, o), PATH],
  segmentPath: [(o) => w.segmentPath(board, 0, o), PATH],
  nearest: [(o) => path.nearest([0, 0], { near: 1, within: 5, ...o }), { near: [2], within: [9] }],
  sample: [(o) => path.sample(o), { count: [3], spacing: [2] }],

  splinePath: [(o) => w.splinePath(POINTS, o), SPLINE],
  hermitePath: [(o) => w.hermitePath(KNOTS, o), CURVE],
  svgPath: [(o) => w.svgPath('M0 0h9', o), PATH],
  boardRoute: [(o) => w.boardRoute(board, route, o), PATH],
  steeringTarget: [
    (o) => w.steeringTarget([9, 9], { from: [0, 0], turnRadius: 1, maxLength: 50, ...o }),
    { ...TURN, from: [{ x: 0, y: 0, heading: 1 }] },
  ],
  headTrail: [
    (o) => w.headTrail([0, 0], o),
    { minStep: [1], length: [99], wrap: [{ width: 9, height: 9 }], teleport: [50] },
  ],
  frameClock: [w.frameClock, { maxDelta: [50, Infinity] }],

  arcLength: [
    (o) => feed(path, w.arcLength({ clock: NEVER, repeat: 'loop', ...o })),
    { ...SPAN, ...CLOCK, ...SPEED, ...LAPS, times: [2], seek: [of(1)], skip: [false, of(true)] },
  ],
  'arcLength over a duration': [
    (o) => feed(path, w.arcLength({ clock: NEVER, duration: 9, ...o })),
    { duration: [100], easing: [(t) => t * t] },
  ],
  scrub: [(o) => feed(path, w.scrub(0.5, o)), SPAN],
  facing: [(o) => w.facing({ frames: 8, ...o }), { ...SHEET, frames: [4] }],
  facing38: [w.facing38, SHEET],
  'a seat': [
    (o) => w.riders([{ name: 'driver', offset: [0, 1], ...o }]),
    { name: ['dog'], offset: [{ x: 1, y: 1 }], inFront: [[0, 3]] },
  ],
  walkBoard: [(o) => w.walkBoard(board, o), { from: [START], prefer: [{ 1: 2 }, () => 2] }],
  followAtDistance: [(o) => w.followAtDistance([9], o), { whenShort: ['bunch', 'extend', 'hide'] }],
  'a formation': [(o) => w.followAtDistance({ count: 1, spacing: 1, ...o }), FORMATION],
  leash: [(o) => w.leash({ count: 1, spacing: 1, ...o }), FORMATION],
  steer: [
    (o) => w.steer({ from: [0, 0], ...o }),
    {
      ...SPEED,
      ...CLOCK,
      turnRate: [2, of(2)],
      arriveWithin: [1],
      onArrival: ['stop', 'continue'],
    },
  ],
  crowd: [w.crowd, { ...SHEET, ...CLOCK, frames: [8], precision: ['double', 'single'] }],
  'an order to travel': [(o) => order({ path, ...o }), { ...LAPS, speed: [5], from: [1, '10%'] }],
  'an order to a mover': [
    (o) =>
      feed(
        [
          { id: 1, path },
          { id: 1, ...o },
        ],
        w.crowd({ clock: NEVER }),
      ),
    { speed: [5], remove: [true] },
  ],

  elementPath: [(o) => elementPath(NEVER, o), { ...PATH, relativeTo: [box, null], watch: [true] }],
  moveElement: [(o) => moveElement(box, o), MOVE],
  scrollProgress: [
    (o) => scrollProgress(NEVER, o),
    { axis: ['x', 'y'], range: ['scroll', 'cover', 'contain'] },
  ],
  showFrame: [(o) => showFrame(box, { frames: 4, columns: 2, ...o }), SPRITES],
  motion: [(o) => motion(NEVER, o), { ...MOVE, sheet: [{ frames: 4 }] }],

  motionScheduler: [motionScheduler, { tolerance: [0.1] }],
  record: [
    (o) => record((clock) => of(path).pipe(w.arcLength({ clock })), o),
    { step: [50], duration: [100] },
  ],

  readPoints: [
    ({ delimiter = ';', ...o }) =>
      readPoints('x;y\n1;2\n3;4'.replaceAll(';', delimiter), { delimiter, ...o }),
    { x: ['x', 0], y: ['y', 1], decimal: ['.', ','], delimiter: [',', ';', '\t', '|', ' '] },
  ],
  readSvg: [(o) => readSvg('<svg><path d="M0 0h9"/></svg>', o), PATH],
  readTiled: [(o) => readTiled(MAP, o), { ...PATH, templates: [{}] }],
};

describe.for(Object.entries(TAKERS))('%s', ([, [call, options]]) => {
  test.for(Object.entries(options))('still takes %s', ([name, values]) => {
    for (const value of values) expect(() => call({ [name]: value })).not.toThrow();
  });

  test('would refuse an option that it had lost', () => {
    expect(() => call({ lost: 1 })).toThrow(expect.objectContaining({ code: 'unknown-option' }));
  });
});
