import { of, Subject } from 'rxjs';
import {
  arcLength,
  bezier,
  catmullRom,
  createBoard,
  crowd,
  facing,
  followAtDistance,
  headTrail,
  joinPaths,
  leash,
  parseSvgPath,
  polyline,
  routePath,
  shortestRoute,
  steer,
  turnPath,
  walk,
  walkBoard,
} from 'wayline';
import { serveCases } from './support/capped.js';
import { seeded, unevenPoints } from './support/random.js';

const lastOf = (stream$) => {
  let [value, error] = [];
  stream$.subscribe({ next: (next) => (value = next), error: (thrown) => (error = thrown) });
  if (error) throw error;
  return value;
};
const line = () =>
  polyline([
    [0, 0],
    [9, 0],
  ]);
const wander = (count, scale = 100) => unevenPoints(seeded(1), count, scale);
const branch = (idx) => ({ kind: 'branch', idx });
const row = (length) => Array.from({ length }, (_, x) => ({ x, y: x % 2 }));
const emptyCycle = {
  branches: [
    { x: 0, y: 0 },
    { x: 0, y: 0 },
  ],
  segments: [0, 1].map((from) => ({ from, to: 1 - from, tiles: [] })),
};
const tinyLoop = (options) => {
  const pose$ = of(
    polyline(
      [
        [0, 0],
        [1e-9, 0],
      ],
      { closed: true },
    ),
  ).pipe(arcLength({ speed: 1e15, clock: of(1e15), ...options }));
  return lastOf(pose$).passed.length;
};

/** Each with words of its refusal. */
export const beyond = {
  'a billion points': ['points.length must be at most 250000', () => catmullRom(Array(1e9))],
  'long path data': [
    'commands must be at most 250000',
    () => parseSvgPath(`M0 0${'h1'.repeat(2e7)}`),
  ],
  'many arcs': ['segments in a path', () => parseSvgPath(`M0 0${'a9 9 0 1 1 1 0'.repeat(2e5)}`)],
  'many long paths joined': [
    'segments in a path',
    () => joinPaths(Array(2e5).fill(polyline(row(1e5)))),
  ],
  'a fine tolerance on a long spline': [
    'pieces',
    () => catmullRom(wander(200_000, 1e6), { tolerance: 1e-3 }).length,
  ],
  'a tolerance too fine for doubles': [
    'tolerance must be at least',
    () => catmullRom(wander(9), { tolerance: 1e-300 }),
  ],
  'coordinates of 1e300': [
    'within ±1e15',
    () =>
      bezier([
        [0, 0],
        [1e300, 0],
        [0, 1e300],
        [1, 1],
      ]),
  ],
  'a transform to 1e30': [
    'within ±1e15',
    () => polyline([[1e15, 0]]).transform([1e15, 0, 0, 1, 0, 0]),
  ],
  'endless circling': [
    'segments in a path',
    () => turnPath([0, 0], [0, 1], { turnRadius: 9, maxLength: 1e15, nearTargets: 'turnToward' }),
  ],
  'a billion samples': ['count must be at most 1000000', () => line().sample({ count: 1e9 })],
  'a tiny spacing': ['count must be at most', () => line().sample({ spacing: 1e-300 })],
  'a billion steps': ['steps must be at most', () => walk(emptyCycle, branch(0), 1e9)],
  'a billion in a spin': [
    'spin must be at most',
    () => lastOf(of(1e9).pipe(walkBoard(emptyCycle))),
  ],
  'a billion tiles': [
    'tiles.length must be at most',
    () => createBoard({ ...emptyCycle, segments: [{ from: 0, to: 1, tiles: Array(1e9) }] }),
  ],
  'a billion followers': [
    'count must be at most',
    () => followAtDistance({ count: 1e9, spacing: 1 }),
  ],
  'a billion links': ['count must be at most', () => leash({ count: 1e9, spacing: 1 })],
  'a billion orders': ['orders.length must be at most', () => lastOf(of(Array(1e9)).pipe(crowd()))],
  'a billion frames': ['frames must be at most 65536', () => facing({ frames: 1e9 })],
  'a head that creeps for ever': [
    'points in a trail',
    () => {
      const head$ = new Subject();
      let error;
      headTrail(head$).subscribe({ error: (thrown) => (error = thrown) });
      for (let step = 0; !error; step++) head$.next([step * 1e-9, 0]);
      throw error;
    },
  ],
};

/** Each with the count that it gives. */
export const within = {
  'the longest spline': [250_000, () => catmullRom(wander(250_000)).waypoints.length],
  'the longest run of one point': [
    250_000,
    () => catmullRom([...Array(249_999).fill([1, 1]), [2, 2]], { closed: true }).waypoints.length,
  ],
  'the longest path data': [249_999, () => parseSvgPath(`M0 0${'h1'.repeat(249_999)}`).length],
  'coordinates of 1e15': [
    3,
    () =>
      catmullRom([
        [-5e14, 0],
        [0, 5e14],
        [5e14, 1],
      ]).waypoints.length,
  ],
  'coordinates of 1e-300': [
    3,
    () =>
      catmullRom([
        [0, 0],
        [1e-300, 0],
        [0, 1e-300],
      ]).waypoints.length,
  ],
  'the most samples': [1e6, () => line().sample({ count: 1e6 }).length],
  'the longest walk, round a cycle of empty segments': [
    250_000,
    () => {
      const path = routePath(emptyCycle, walk(emptyCycle, branch(0), 249_999).route);
      return lastOf(of(path).pipe(arcLength({ repeat: 'loop' }))).passed.length + 1;
    },
  ],
  'a search of the largest board': [
    250_000,
    () => {
      const board = createBoard({
        ...emptyCycle,
        segments: [{ from: 0, to: 1, tiles: row(249_998) }],
      });
      return shortestRoute(board, branch(0), branch(1)).length;
    },
  ],
  'the most followers': [
    1e6,
    () => lastOf(of([0, 0], [9, 0]).pipe(followAtDistance({ count: 1e6, spacing: 1e-6 }))).length,
  ],
  'the largest crowd': [
    1e6,
    () => {
      const path = line();
      const orders = Array.from({ length: 1e6 }, (_, id) => ({ id, path }));
      return lastOf(of(orders).pipe(crowd({ clock: of(16, 99) }))).arrived.length;
    },
  ],
  'a long queue in one tick': [
    200_000,
    () => {
      const [paths$, clock, path] = [new Subject(), new Subject(), line()];
      let passed;
      paths$.pipe(arcLength({ clock })).subscribe((pose) => (passed = pose.passed.length));
      for (let left = 200_000; left; left--) paths$.next(path);
      clock.next(1e9);
      return passed;
    },
  ],
  'a huge tick on a tiny loop': [true, () => tinyLoop({ repeat: 'loop' }) < 100_010],
  'a huge tick on a tiny ping-pong': [true, () => tinyLoop({ repeat: 'pingPong' }) < 100_010],
  'a huge range on a tiny loop': [100_000, () => tinyLoop({ to: 1e15 })],
  'a huge tick while steering': [
    true,
    () =>
      lastOf(of([0, 1e-9]).pipe(steer({ from: [0, 0], turnRate: 1e-9, clock: of(1e15) }))).arrived,
  ],
};

serveCases(import.meta.url, { beyond, within });
