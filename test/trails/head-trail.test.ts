import { from, map, range, Subject } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { followAtDistance, headTrail } from 'wayline';
import { degrees, expectFault, expectNear, watch } from '../support/expect.js';
import { usedBytes } from '../support/memory.js';
import { marbles } from '../support/motion.js';

const trailOf = (points, options?) => watch(headTrail(from(points), options)).last;

describe('headTrail', () => {
  it(
    'emits the trail at every position',
    marbles(({ cold, expectObservable }) => {
      expectObservable(
        headTrail(cold('a-b-b-c|', { a: [0, 0], b: { x: 30, y: 0 }, c: [30, 40] })),
      ).toBe('a-b-b-c|', {
        a: { head: { x: 0, y: 0, heading: 0 }, length: 0 },
        b: { head: { x: 30 }, length: 30 },
        c: { head: { x: 30, y: 40, heading: degrees(90) }, length: 70 },
      });
    }),
  );

  it('gives the pose at a distance behind the head, clamped', () => {
    const trail = trailOf([
      [0, 0],
      [30, 0],
      [30, 40],
    ]);
    expect([-5, 10, 50, 99].map((distance) => trail.at(distance))).toEqual([
      { x: 30, y: 40, heading: degrees(90) },
      { x: 30, y: 30, heading: degrees(90) },
      { x: 20, y: 0, heading: 0 },
      { x: 0, y: 0, heading: 0 },
    ]);
  });

  it('records nothing while the head stands still', () => {
    expect(
      trailOf([
        [0, 0],
        [0, 0],
        [5, 0],
        [5, 0],
        [5, 0],
        [5, 5],
      ]).toSvg(),
    ).toBe('M0 0L5 0L5 5');
    expect(
      trailOf([
        [3, 4],
        [3, 4],
      ]).lines(),
    ).toEqual([[{ x: 3, y: 4 }]]);
  });

  it('keeps the head exact and slow movement whole under minStep', () => {
    const creep = Array.from({ length: 101 }, (_, step) => [step / 4, 0]);
    expect(trailOf(creep, { minStep: 10 }).toSvg()).toBe('M0 0L10 0L20 0L25 0');
  });

  it('keeps the length asked for, or 1,000 without followers', () => {
    const far = [
      [0, 0],
      [3000, 0],
      [3000, 10],
    ];
    expect(trailOf(far, { length: 25 }).toSvg()).toBe('M2985 0L3000 0L3000 10');
    expect(trailOf(far).length).toBe(1000);
  });

  it('keeps what the last follower needs, or length if that is more', () => {
    const lengthWith = (options, distance) => {
      let trail;
      const trails$ = headTrail(range(5000).pipe(map((x) => [x, 0])), options);
      watch(
        trails$.pipe(
          map((value) => (trail = value)),
          followAtDistance(distance),
        ),
      );
      return trail.length;
    };
    expect([
      lengthWith({}, 40),
      lengthWith({}, 3000),
      lengthWith({ length: 90 }, 40),
      lengthWith({ length: 9 }, 40),
    ]).toEqual([40, 3000, 90, 40]);
  });

  it('adds only the true distance across a wrapping edge', () => {
    const trail = trailOf(
      [
        [80, 50],
        [95, 50],
        [5, 50],
        [5, 90],
        [5, 10],
      ],
      { wrap: { width: 100, height: 100 } },
    );
    expect(trail.length).toBe(85);
    expectNear(
      [5, 15, 63, 68].map((distance) => trail.at(distance)),
      [{ y: 5 }, { y: 95 }, { x: 2 }, { x: 97, heading: 0 }],
    );
    expect(trail.toSvg()).toBe('M80 50L95 50L105 50M-5 50L5 50L5 90L5 110M5 -10L5 10');
  });

  it('adds nothing for a teleport, or for many in a row', () => {
    const trail = trailOf(
      [
        [0, 0],
        [10, 0],
        [13, 0],
        [500, 500],
        [900, 0],
        [200, 0],
        [200, 8],
      ],
      { teleport: 50, minStep: 5 },
    );
    expect(trail.toSvg()).toBe('M0 0L10 0L13 0M200 0L200 8');
    expectNear(
      [trail.length, trail.at(7.9), trail.at(8.1)],
      [21, { x: 200, y: 0.1 }, { x: 12.9, y: 0 }],
    );
  });

  it('leaves an earlier trail as it was', () => {
    const { values } = watch(
      headTrail(range(500).pipe(map((x) => [x, 0])), { length: 3, minStep: 2 }),
    );
    expect(values[9].toSvg()).toBe('M6 0L8 0L9 0');
  });

  it('keeps memory flat over a million head positions', () => {
    const head$ = new Subject();
    let last;
    headTrail(head$)
      .pipe(followAtDistance({ count: 3, spacing: 100 }))
      .subscribe((poses) => (last = poses));
    const move = (first, end) => {
      for (let step = first; step < end; step++) head$.next([step, step % 2]);
      return usedBytes();
    };
    const early = move(0, 50_000);
    expect(move(50_000, 1_000_000) - early).toBeLessThan(300_000);
    expectNear(last[2].x, 999_999 - 300 / Math.SQRT2, 1e-3);
  });

  it('refuses faulty options and heads', () => {
    expectFault(
      () => headTrail(from([]), { wrap: { width: 5 } }),
      'invalid-argument',
      /wrap\.height/,
    );
    expect(watch(headTrail(from([[0, NaN]]))).error.message).toMatch(
      /head\.y must be a finite number/,
    );
  });
});
