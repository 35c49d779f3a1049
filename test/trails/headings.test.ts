import { from, of } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { followAtDistance, leash, polyline } from 'wayline';
import { degrees, expectNear, watch } from '../support/expect.js';
import { pluck, start } from '../support/motion.js';

describe('a follower that does not move', () => {
  const setsOff = of({ x: 0, y: 0, heading: degrees(90) }, { x: 4, y: 3, heading: 0 });

  it('keeps its heading while it waits at the start', () => {
    const { values } = watch(setsOff.pipe(followAtDistance(20)));
    expect(values).toEqual(Array(2).fill({ x: 0, y: 0, heading: degrees(90) }));
  });

  it('comes on along its line when it is extended', () => {
    const { last } = watch(setsOff.pipe(followAtDistance(20, { whenShort: 'extend' })));
    expectNear(last, { x: 0, y: -15, heading: degrees(90) });
  });

  it('takes no heading from a step that is only rounding', () => {
    const { values } = watch(
      from([
        [0, 0.3],
        [0, 9],
        [1e-14, 9],
      ]).pipe(followAtDistance(0)),
    );
    expect(pluck(values.slice(1), 'heading')).toEqual([degrees(90), degrees(90)]);
  });

  it('keeps its heading when a path of no length is queued', () => {
    const paths$ = of(
      polyline([
        [0, 0],
        [0, 50],
      ]),
      polyline([[0, 50]]),
    );
    const train = start(paths$, { speed: 100 }, followAtDistance([10, 99]));
    train.clock.tick(300, 2);
    expect(pluck(train.last, 'heading')).toEqual([degrees(90), degrees(90)]);
  });

  it('does not flip on a slack leash when its leader passes over it', () => {
    const head$ = from([
      [0, 0],
      [30, 0],
      [22, 0],
      [18, 0],
      [12, 0],
      [5, 0],
    ]);
    const links = watch(head$.pipe(leash({ count: 1, spacing: 10 }))).values.flat();
    expect(pluck(links, 'x')).toEqual([0, 20, 20, 20, 20, 15]);
    expect(pluck(links, 'heading')).toEqual([0, 0, 0, 0, 0, Math.PI]);
  });
});
