import { describe, expect, test } from 'vitest';
import { catmullRom, parseSvgPath } from 'wayline';
import { curveOf } from '$site/editor/model/curve.js';
import { alongEighth } from '$site/editor/model/numbers.js';
import { setCurve, withPoint } from '$site/editor/model/path-edits.js';
import { nextSpan, pulled } from '$site/editor/model/pen.js';
import { joinEnds, joinNearest, splitAt } from '$site/editor/model/splice.js';
import { layStretches, partStretches } from '$site/editor/model/stretches.js';
import { dragged, tapped } from '$site/editor/model/tools.js';
import { CURVES } from '$site/editor/model/types.js';
import { drift, pathOf, points, workOf } from './support.js';

const PAIRS = [
  [0, 0],
  [200, 40],
  [160, 180],
  [20, 120],
];
const pointAt = (index) => ({ kind: 'point', path: 0, index });
const sceneOf = (paths, more) => ({ work: workOf({ paths }), subject: 0, tool: 'point', ...more });
const tapAt = (x, y, more) => ({ at: { x, y }, place: { x, y }, reach: 10, ...more });
const places = (path) => path.points.map(({ x, y }) => [x, y]);

describe.for(CURVES)('a %s', (curve) => {
  const path = setCurve(pathOf(PAIRS), curve);

  test.for([undefined, 0, 1, 3])('closes at its first point, with point %s selected', (index) => {
    const scene = sceneOf([path], { selected: index === undefined ? undefined : pointAt(index) });
    expect(tapped(scene, tapAt(2, 2)).work.paths[0].closed).toBe(true);
  });

  test('carries on from its start, and then closes at its last point', () => {
    const scene = sceneOf([path], { growing: 'start' });
    const longer = { ...scene, ...tapped(scene, tapAt(-90, 60)) };
    expect(places(longer.work.paths[0])).toEqual([[-90, 60], ...PAIRS]);
    expect(tapped(longer, tapAt(20, 120)).work.paths[0].closed).toBe(true);
  });

  test.for([
    ['end', [-90, 200], 3],
    ['start', [-90, 60], 0],
    ['end', [0, 0], 3],
  ])('previews the very span that a click adds: %s, %j', ([growing, [x, y], span]) => {
    const scene = sceneOf([path], { growing });
    const drawn = curveOf(tapped(scene, tapAt(x, y)).work.paths[0]);
    const [from, to = drawn.length] = drawn.waypoints.slice(span).map(({ distance }) => distance);
    expect(
      drift(parseSvgPath(nextSpan(scene, 0, tapAt(x, y))), drawn.slice(from, to)),
    ).toBeLessThan(0.005);
  });

  test('leaves a point along the handle that is pulled out of it', () => {
    const shaped = curveOf(pulled(path, 1, 'out', { x: 0, y: 30 }, false));
    const { distance } = shaped.waypoints[1];
    for (const near of [-1e-3, 1e-3])
      expect(shaped.at(distance + near).heading).toBeCloseTo(Math.PI / 2);
  });

  test('keeps the span before a point when the pair is broken there', () => {
    const [before, after] = [path, pulled(path, 1, 'out', { x: 0, y: 30 }, true)].map(curveOf);
    const firstSpan = (each) => each.slice(0, each.waypoints[1].distance);
    expect(drift(firstSpan(after), firstSpan(before))).toBeLessThan(0.005);
    expect(after.at(after.waypoints[1].distance + 1e-3).heading).toBeCloseTo(Math.PI / 2);
  });

  test('is split into halves of the same line, which join again', () => {
    const whole = curveOf(path);
    const { work } = splitAt(workOf({ paths: [path] }), 0, 1);
    const cut = whole.waypoints[1].distance;
    expect(work.paths.map(({ name }) => name)).toEqual(['Path', 'Path 2']);
    expect(drift(curveOf(work.paths[0]), whole.slice(0, cut))).toBeLessThan(0.005);
    expect(drift(curveOf(work.paths[1]), whole.slice(cut, whole.length))).toBeLessThan(0.005);

    const { paths } = joinNearest(work, 0).work;
    expect(paths.map(places)).toEqual([PAIRS]);
    expect(drift(curveOf(paths[0]), whole)).toBeLessThan(0.005);
  });

  test('opens at a point when it is a loop', () => {
    const loop = setCurve(pathOf(PAIRS, { closed: true }), curve);
    const [opened] = splitAt(workOf({ paths: [loop] }), 0, 2).work.paths;
    expect(places(opened)).toEqual([2, 3, 0, 1, 2].map((at) => PAIRS[at]));
    expect(curveOf(opened).length).toBeCloseTo(curveOf(loop).length, 2);
  });

  test.for([false, true])('of 300 points is drawn exactly in stretches, closed: %s', (closed) => {
    // Points repeat where stretches meet, and so a spline looks further for a neighbour.
    const steps = Array.from({ length: 300 }, (_, at) => (at > 125 && at < 131 ? 125 : at));
    const long = setCurve(
      pathOf(
        steps.map((at) => [10 * at, 50 * Math.sin(at)]),
        { closed },
      ),
      curve,
    );
    const moved = withPoint(long, 200, { ...long.points[200], y: 900 });
    const before = layStretches(long);
    const after = layStretches(moved, before);
    expect(after.filter((stretch, at) => stretch !== before[at])).toHaveLength(1);

    const spansIn = (d) => d.match(/[LC][^MLCZ]*/g);
    const whole = spansIn(curveOf(moved).toSvg());
    const drawn = after.flatMap(({ d }) => spansIn(d));
    expect(drawn).toHaveLength(closed ? 300 : 299);
    expect(drawn.slice(0, whole.length)).toEqual(whole);

    // During the drag the changed stretch is lifted out, and the rest are left alone.
    const { resting, lifted } = partStretches(moved, before);
    expect(resting.map(({ d }) => d || lifted[0].d)).toEqual(after.map(({ d }) => d));
    const further = withPoint(long, 200, { ...long.points[200], y: 950 });
    expect(partStretches(further, before, resting).resting).toBe(resting);
  });
});

test('a Bézier path drawn backward from its start follows the spline through its points', () => {
  const begun = sceneOf([pathOf([], { curve: 'bezier' })], { growing: 'start' });
  const { work } = PAIRS.toReversed().reduce(
    (scene, [x, y]) => ({ ...scene, ...tapped(scene, tapAt(x, y)) }),
    begun,
  );
  expect(drift(curveOf(work.paths[0]), catmullRom(PAIRS))).toBeLessThan(0.2);
});

test('breaking a Hermite pair leaves the other handle where it was', () => {
  const knots = [
    { x: 0, y: 0, vx: 90, vy: 0 },
    { x: 100, y: 0, vx: 90, vy: 30 },
    { x: 200, y: 50, vx: 90, vy: 0 },
  ];
  const work = workOf({ paths: [{ ...pathOf([]), curve: 'hermite', points: knots }] });
  const broken = dragged(work, { spot: pointAt(1), side: 'out' }, { x: 100, y: 40 }, true);
  expect(broken.paths[0].points[1]).toMatchObject({
    corner: true,
    in: { x: -30, y: -10 },
    out: { x: 0, y: 40 },
  });
});

test('a held angle is the nearest multiple of 45°', () => {
  expect(points([100, 9], [50, -46], [-3, 70]).map(alongEighth)).toEqual(
    points([100, 0], [48, -48], [0, 70]),
  );
});

test.for([
  ['end', 'start', [0, 10, 20, 30]],
  ['end', 'end', [0, 10, 30, 20]],
  ['start', 'end', [20, 30, 0, 10]],
  ['start', 'start', [30, 20, 0, 10]],
])('the %s of a path joins the %s of another', ([from, to, xs]) => {
  const paths = [
    pathOf(
      [
        [20, 0],
        [30, 0],
      ],
      { name: 'Other' },
    ),
    pathOf([
      [0, 0],
      [10, 0],
    ]),
  ];
  const { work, subject } = joinEnds(
    workOf({ paths }),
    { path: 1, end: from },
    { path: 0, end: to },
  );
  expect([subject, work.paths]).toMatchObject([
    0,
    [{ name: 'Path', points: xs.map((x) => ({ x })) }],
  ]);
});

test('a click on another path’s end joins it, and both keep their shapes', () => {
  const [spline, line] = [
    pathOf(PAIRS),
    pathOf(
      [
        [-100, 300],
        [0, 300],
        [0, 400],
      ],
      { curve: 'polyline' },
    ),
  ];
  const [joined] = tapped(sceneOf([spline, line]), tapAt(-98, 301)).work.paths.map(curveOf);
  const [, , , left, reached] = joined.waypoints.map(({ distance }) => distance);
  expect(drift(joined.slice(0, left), curveOf(spline))).toBeLessThan(0.005);
  expect(drift(joined.slice(reached, joined.length), curveOf(line))).toBeLessThan(0.005);
});

test('ends in one place stay two points if they are named differently', () => {
  const named = (name, ...pairs) => ({
    ...pathOf([]),
    points: points(...pairs).map((at) => ({ ...at, name })),
  });
  const work = workOf({ paths: [named('a', [0, 0], [9, 0]), named('b', [9, 0], [9, 9])] });
  expect(joinNearest(work, 0).work.paths[0].points.map(({ name }) => name)).toEqual([...'aabb']);
});
