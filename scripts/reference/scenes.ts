// What each operator's marble diagram runs. The region named after the operator is the call shown.
import type { Observable } from 'rxjs';
import {
  arcLength,
  atTime,
  createBoard,
  crowd,
  cruise,
  during,
  facing,
  facing38,
  followAtDistance,
  followFixes,
  leash,
  offset,
  polyline,
  riders,
  scrub,
  steer,
  walkBoard,
  waypointsPassed,
} from 'wayline';
import type { Clock, Order, Path, Point, Pose, Route } from 'wayline';
import { marbleClock } from 'wayline/testing';

export interface Bench {
  /** Six characters fit a phone. */
  hot<T>(marbles: string, values: Record<string, T>): Observable<T>;
  /** Draws a stream, and returns it. The last lane is the output. An array is a line an item. */
  lane<T>(
    name: string,
    shows: string,
    stream: Observable<T>,
    label?: (value: T) => unknown,
  ): Observable<T>;
}

/** Sets up the lanes, and returns the caption. */
type Scene = (bench: Bench) => string;

const line = (...xs: number[]): Path => polyline(xs.map((x) => [x, 0]));
const pose = (x: number, y: number, degrees = 0): Pose => ({
  x,
  y,
  heading: (degrees * Math.PI) / 180,
});
const place = ({ x, y }: Point): string => `${Math.round(x) + 0},${Math.round(y) + 0}`;
const degrees = ({ heading }: Pose): string => `${Math.round((heading * 180) / Math.PI)}°`;

const ticks = ({ lane }: Bench, marbles: string): Clock =>
  lane('clock', 'ms', marbleClock(marbles, { t: 250, T: 500 }));

function turning({ hot, lane }: Bench): Observable<Pose> {
  const [a, b, c, d, e] = [0, 20, 90, 180, -45].map((angle) => pose(0, 0, angle));
  return lane('pose$', 'heading', hot('abcde|', { a, b, c, d, e }), degrees);
}

function cornering({ hot, lane }: Bench): Observable<Point> {
  const [a, b, c, d, e] = [pose(0, 0), pose(20, 0), pose(40, 0), pose(40, 20), pose(40, 40)];
  return lane('head$', 'x,y', hot('abcde|', { a, b, c, d, e }), place);
}

export const scenes: Record<string, Scene | undefined> = {
  arcLength(bench) {
    const { hot, lane } = bench;
    const path$ = lane('path$', 'length', hot('a|', { a: line(0, 110) }), ({ length }) => length);
    const clock = ticks(bench, '-ttTtt');
    // #region arcLength
    const pose$ = path$.pipe(arcLength({ speed: 100, clock }));
    // #endregion
    lane('pose$', 'distance', pose$, ({ distance }) => distance);
    return 'The first pose needs no tick, a longer tick goes further, and the last pose is the end itself.';
  },

  atTime({ hot, lane }) {
    const track = polyline([0, 10, 10, 40].map((x, second) => ({ x, y: 0, time: 1000 * second })));
    const path$ = lane('path$', 'length', hot('a|', { a: track }), ({ length }) => length);
    const time$ = lane('time$', 'ms', hot('-abcd|', { a: 1000, b: 1500, c: 3000, d: 500 }));
    // #region atTime
    const pose$ = path$.pipe(atTime(time$, { interpolation: 'linear' }));
    // #endregion
    lane('pose$', 'x', pose$, ({ x }) => x);
    return 'The points are at 0, 10, 10 and 40, a second apart. The mover is where it was at each time.';
  },

  cruise(bench) {
    const { hot, lane } = bench;
    const path$ = lane('path$', 'length', hot('a|', { a: line(0, 100) }), ({ length }) => length);
    const clock = ticks(bench, '-TTTTT');
    // #region cruise
    const pose$ = path$.pipe(cruise({ speed: 50, acceleration: 100, clock }));
    // #endregion
    lane('pose$', 'distance and speed', pose$, ({ distance, speed }) => [distance, speed]);
    return 'It gathers speed, holds it, and brakes so as to come to rest on the end.';
  },

  during({ hot, lane }) {
    const time$ = lane('time$', 'ms', hot('abcde|', { a: 0, b: 300, c: 600, d: 900, e: 400 }));
    // #region during
    const progress$ = time$.pipe(during({ start: 200, duration: 500 }));
    // #endregion
    lane('progress$', 'share', progress$);
    return 'Progress is 0 before its turn and 1 after it, and goes back when the time does.';
  },

  crowd(bench) {
    const { hot, lane } = bench;
    const a = { id: 'A', path: line(0, 100), speed: 100 };
    const b = { id: 'B', path: line(0, 20), speed: 40 };
    const order$ = lane('order$', 'id', hot<Order>('a-b|', { a, b }), ({ id }) => id);
    const clock = ticks(bench, '-t-ttt');
    // #region crowd
    const crowd$ = order$.pipe(crowd({ clock }));
    // #endregion
    lane('crowd$', 'id and x', crowd$, ({ ids, x }) =>
      ids.map((id, i) => `${id} ${Math.round(x[i])}`),
    );
    return 'Each order and each tick gives one frame, which holds every mover.';
  },

  facing(bench) {
    const pose$ = turning(bench);
    // #region facing
    const sprite$ = pose$.pipe(facing({ frames: 8 }));
    // #endregion
    bench.lane('sprite$', 'frame', sprite$, ({ frame }) => frame);
    return 'Each pose gains the frame nearest to its heading. With 8 frames, they are 45° apart.';
  },

  facing38(bench) {
    const pose$ = turning(bench);
    // #region facing38
    const car$ = pose$.pipe(facing38());
    // #endregion
    bench.lane('car$', 'frame', car$, ({ frame }) => frame);
    return 'Each pose gains the frame nearest to its heading, of 38 in a full turn.';
  },

  followAtDistance(bench) {
    const head$ = cornering(bench);
    // #region followAtDistance
    const trailer$ = head$.pipe(followAtDistance(30));
    // #endregion
    bench.lane('trailer$', 'x,y', trailer$, place);
    return 'The follower waits until the trail is long enough, and then takes the same corner.';
  },

  followFixes(bench) {
    const { hot, lane } = bench;
    const fixes = { a: { x: 0, y: 0, time: 0 }, b: { x: 60, y: 0, time: 500 } };
    const fix$ = lane('fix$', 'x', hot('a-b|', fixes), ({ x }) => x);
    const clock = ticks(bench, '-T-tt');
    // #region followFixes
    const pose$ = fix$.pipe(followFixes({ delay: 500, clock }));
    // #endregion
    lane('pose$', 'x', pose$, ({ x }) => x);
    return 'The first fix is shown at once. Each later one is reached half a second after it came.';
  },

  leash(bench) {
    const head$ = cornering(bench);
    // #region leash
    const dogs$ = head$.pipe(leash({ count: 1, spacing: 30 }));
    // #endregion
    bench.lane('dogs$', 'x,y', dogs$, (dogs) => dogs.map(place));
    return 'The follower waits until the leash is taut, and then cuts the corner.';
  },

  offset({ hot, lane }) {
    const poses = { a: pose(0, 0), b: pose(30, 0), c: pose(60, 0) };
    const pose$ = lane('pose$', 'x,y', hot('ab--c|', poses), place);
    const side$ = lane('side$', 'units', hot('--a|', { a: 12 }));
    // #region offset
    const lane$ = pose$.pipe(offset(side$));
    // #endregion
    lane('lane$', 'x,y', lane$, place);
    return 'The mover heads along +x, so its right is +y. A new side emits the latest pose again.';
  },

  riders({ hot, lane }) {
    const [a, b, c, d, e] = [0, 8, 9, 27, 28].map((frame) => ({ ...pose(0, 0), frame }));
    const car$ = lane('car$', 'frame', hot('abcde|', { a, b, c, d, e }), ({ frame }) => frame);
    // #region riders
    const seated$ = car$.pipe(
      riders([
        { name: 'A', offset: [0, 5] },
        { name: 'B', offset: [0, -5], inFront: [9, 27] },
      ]),
    );
    // #endregion
    lane('seated$', 'riders, back to front', seated$, ({ riders }) =>
      riders.map(({ name }) => name).join(','),
    );
    return 'The first seat is drawn last, on top, except in frames 9 to 27.';
  },

  scrub({ hot, lane }) {
    const path$ = lane('path$', 'length', hot('a|', { a: line(0, 200) }), ({ length }) => length);
    const progress$ = lane('progress$', 'share', hot('-abcd|', { a: 0.2, b: 0.8, c: 0.5, d: 1.5 }));
    // #region scrub
    const pose$ = path$.pipe(scrub(progress$));
    // #endregion
    lane('pose$', 'distance', pose$, ({ distance }) => distance);
    return 'There is no clock: each progress places the pose, and is clamped to the path.';
  },

  steer(bench) {
    const { hot, lane } = bench;
    const target$ = lane('target$', 'x,y', hot('-a|', { a: { x: 30, y: 80 } }), place);
    const clock = ticks(bench, '--tttt');
    const from = pose(0, 0);
    // #region steer
    const pose$ = target$.pipe(steer({ from, speed: 100, clock }));
    // #endregion
    lane('pose$', 'x,y and heading', pose$, (value) => [place(value), degrees(value)]);
    return 'It emits its start at once, turns no faster than it can, and stops on the target.';
  },

  walkBoard({ hot, lane }) {
    const tiles = [1, 2, 3, 4, 5, 6].map((x) => ({ x, y: 0 }));
    const board = createBoard({
      branches: [pose(0, 0), pose(7, 0)].map(({ x, y }) => ({ x, y })),
      segments: [{ from: 0, to: 1, tiles }],
    });
    const spin$ = lane('spin$', 'steps', hot('-a-bc|', { a: 2, b: 3, c: 6 }));
    // #region walkBoard
    const route$ = spin$.pipe(walkBoard(board));
    // #endregion
    const spaces = (route: Route): number[] =>
      route.map((at) => (at.kind === 'tile' ? tiles[at.ti] : board.branches[at.idx]).x);
    lane('route$', 'first and last space', route$, (route) =>
      [...new Set([spaces(route)[0], spaces(route).at(-1)])].join('→'),
    );
    return 'On a road of spaces 0 to 7. The first route parks the car, and the last runs out of road.';
  },

  waypointsPassed({ hot, lane }) {
    const progress$ = hot('-abcd|', { a: 0.1, b: 0.3, c: 0.8, d: 1 });
    const path$ = hot('a|', { a: line(0, 25, 50, 75, 100) });
    const pose$ = lane('pose$', 'x', path$.pipe(scrub(progress$)), ({ x }) => x);
    // #region waypointsPassed
    const waypoint$ = pose$.pipe(waypointsPassed());
    // #endregion
    lane('waypoint$', 'x', waypoint$, ({ x }) => x);
    return 'On a path with a waypoint every 25 units. A long step reports each one that it crosses.';
  },
};
