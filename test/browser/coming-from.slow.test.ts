// What content/coming-from.md says of other libraries, checked by running them.
import { eases } from 'animejs';
import { gsap } from 'gsap';
import { lastValueFrom, toArray } from 'rxjs';
import { along } from '@turf/along';
import { CatmullRomCurve3, Object3D, SplineCurve, Vector2, Vector3 } from 'three';
import { describe, expect, test } from 'vitest';
import { catmullRom3 } from '../../src/lib/3d/index.js';
import { geoLine } from '../../src/lib/geo/index.js';
import { arcLength, catmullRom, parseSvgPath, stepClock, svgPath } from '../../src/lib/index.js';
import { useBrowser } from './support/browser.js';

const browser = useBrowser();

const POINTS = [
  [0, 0],
  [80, 60],
  [95, 70],
  [300, 0],
  [320, 200],
];
const furthest = (path, points) => Math.max(...points.map((point) => path.nearest(point).gap));

/** A page with a car, a track that runs down for 100 units, and some scripts. */
async function pageWith(...scripts) {
  const { page } = await browser.open();
  await page.setContent(
    '<svg><path id="track" d="M0 0V100"/><path id="square" d="M0 0h100v100H0z"/><g id="car"><rect width="4" height="2"/></g></svg>',
  );
  for (const script of scripts) await page.addScriptTag({ path: `node_modules/${script}` });
  return page;
}

describe('GSAP', () => {
  const open = () => pageWith('gsap/dist/gsap.js', 'gsap/dist/MotionPathPlugin.js');

  test('takes half a second, slows to a stop and rotates only if asked', async () => {
    const page = await open();
    const { duration, y, rotation, threeLaps } = await page.evaluate(() => {
      const { gsap } = window;
      const tween = gsap.to('#car', { motionPath: '#track', paused: true }).progress(0.5);
      return {
        duration: tween.duration(),
        y: gsap.getProperty('#car', 'y'),
        rotation: gsap.getProperty('#car', 'rotation'),
        threeLaps: gsap.to({ x: 0 }, { x: 1, duration: 1, repeat: 2 }).totalDuration(),
      };
    });
    expect({ duration, rotation, threeLaps }).toEqual({ duration: 0.5, rotation: 0, threeLaps: 3 });
    expect(y).toBeCloseTo(75, 0);
  });

  test('comes home from a yoyo tail first, with its angle in degrees', async () => {
    const page = await open();
    const { y, rotation } = await page.evaluate(() => {
      const car = { x: 0, y: 0, rotation: 0 };
      const motionPath = { path: '#track', autoRotate: true };
      const vars = { motionPath, duration: 1, ease: 'none', repeat: 1, yoyo: true, paused: true };
      window.gsap.to(car, vars).totalTime(0.5).totalTime(1.25);
      return { y: parseFloat(car.y), rotation: parseFloat(car.rotation) };
    });
    expect(y).toBeCloseTo(75, 0);
    expect(rotation).toBeCloseTo(90);
  });

  test('starts from the target, on a curve of its own that can be exported', async () => {
    const page = await open();
    const { start, samples, d } = await page.evaluate((points) => {
      const { gsap, MotionPathPlugin: plugin } = window;
      const path = points.map(([x, y]) => ({ x, y }));
      const at = (progress, fromCurrent) => {
        const car = { x: -50, y: -50 };
        gsap.to(car, { motionPath: { path, fromCurrent }, paused: true }).progress(progress);
        return [car.x, car.y];
      };
      return {
        start: at(1e-4),
        samples: Array.from({ length: 50 }, (_, i) => at((i + 1) / 50, false)),
        d: plugin.rawPathToString(plugin.arrayToRawPath(path)),
      };
    }, POINTS);

    expect(start[0]).toBeCloseTo(-50, 0);
    expect(furthest(parseSvgPath(d), samples)).toBeLessThan(0.01);
    for (const alpha of [0, 0.5, 1]) {
      expect(furthest(catmullRom(POINTS, { alpha }), samples)).toBeGreaterThan(1);
    }
  });
});

describe('anime.js', () => {
  test('takes a second, slows to a stop, and has its angle in degrees', async () => {
    const page = await pageWith('animejs/dist/bundles/anime.umd.js');
    const seen = await page.evaluate(() => {
      const { animate, svg, utils } = window.anime;
      const run = animate('#car', { ...svg.createMotionPath('#track'), autoplay: false }).seek(500);
      const [y, rotate] = ['translateY', 'rotate'].map((name) => utils.get('#car', name, false));
      animate('#car', { ...svg.createMotionPath('#square', 0.25), autoplay: false }).seek(0);
      return {
        duration: run.duration,
        y,
        rotate,
        offsetX: utils.get('#car', 'translateX', false),
        threeLaps: animate({ x: 0 }, { x: 1, loop: 2, autoplay: false }).duration,
      };
    });
    expect(seen).toEqual({ duration: 1000, y: 75, rotate: 90, offsetX: 100, threeLaps: 3000 });
  });
});

test.for([
  ['GSAP', gsap.parseEase('power2.out')],
  ['anime.js', eases.outCubic],
])("%s's eases serve as an easing", async ([, easing]) => {
  const travel = arcLength({ duration: 1000, easing, clock: stepClock(500) });
  const poses = await lastValueFrom(svgPath('M0 0h80').pipe(travel, toArray()));
  expect(poses.map(({ x }) => x)).toEqual([0, 70, 80]);
});

describe('three.js', () => {
  const flat = (curve) => curve.getPoints(200).map(({ x, z }) => [x, z]);
  const vectors = POINTS.map(([x, z]) => new Vector3(x, 0, z));

  test.for([
    [undefined, undefined],
    ['chordal', 1],
    ['catmullrom', 0],
  ])('a curve of type %s has the shape of alpha %s', ([type, alpha]) => {
    for (const closed of [false, true]) {
      const path = catmullRom(POINTS, { alpha, closed });
      const curve = new CatmullRomCurve3(vectors, closed, type);
      expect(furthest(path, flat(curve))).toBeLessThan(path.tolerance);
    }
  });

  test('a SplineCurve is a uniform spline with its ends doubled as guides', () => {
    const path = catmullRom([POINTS[0], ...POINTS, POINTS.at(-1)], { alpha: 0, ends: 'guide' });
    const curve = new SplineCurve(POINTS.map(([x, y]) => new Vector2(x, y)));
    expect(furthest(path, curve.getPoints(200))).toBeLessThan(path.tolerance);
  });

  test("a pose's quaternion looks along the tangent", () => {
    const car = new Object3D();
    car.quaternion.fromArray(catmullRom3(vectors).at(0).quaternion);
    const tangent = new CatmullRomCurve3(vectors).getTangentAt(0);
    expect(car.getWorldDirection(new Vector3()).angleTo(tangent)).toBeLessThan(1e-3);
  });
});

test('turf takes kilometres, and is within half a per cent', () => {
  const line = {
    type: 'LineString',
    coordinates: [
      [11, 48],
      [11.1, 48.1],
    ],
  };
  const { lng, lat } = geoLine(line).at(2000);
  const apart = geoLine([[lng, lat], along(line, 2).geometry.coordinates]).length;
  expect(apart).toBeLessThan(0.005 * 2000);
});
