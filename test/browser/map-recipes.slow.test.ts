import { describe, expect, onTestFinished, test } from 'vitest';
import { gap } from '../support/expect.js';
import { useFixture } from './support/fixture.js';

const fixture = useFixture('maps');

const TOKYO = [139.7, 35.7];
const LOS_ANGELES = [-118.2, 34];
const HALF_WAY = [191.479582, 47.976607];

describe.each(['leaflet', 'maplibre'])('the %s recipe', (library) => {
  async function open() {
    const { page, errors, foreignRequests } = await fixture.open();
    onTestFinished(() => expect([errors, foreignRequests]).toEqual([[], []]));
    const app = await page.evaluateHandle((name) => startMap(name), library);
    const project = (place) => app.evaluate(({ map }, [lng, lat]) => map.project(lng, lat), place);
    const step = (count, milliseconds) =>
      app.evaluate(
        ({ clock, look }, [count, milliseconds]) =>
          Array.from({ length: count }, () => (clock.next(milliseconds), look())),
        [count, milliseconds],
      );
    return { app, project, step };
  }

  test('flies along its route across the antimeridian, nose first', async () => {
    const { app, project, step } = await open();
    await app.evaluate(({ fly }, points) => fly(points, 4000), [TOKYO, LOS_ANGELES]);
    const seen = await step(40, 100);

    expect(gap(seen[19], await project(HALF_WAY))).toBeLessThan(1);
    expect(gap(seen[39], await project([241.8, 34]))).toBeLessThan(1);
    for (let index = 3; index < 37; index++) {
      const [back, front] = [seen[index - 3], seen[index + 3]];
      const course = (Math.atan2(front.x - back.x, back.y - front.y) * 180) / Math.PI;
      expect(gap(seen[index], seen[index - 1])).toBeLessThan(12);
      expect(Math.abs(seen[index].bearing - course)).toBeLessThan(3);
    }

    const onRoute = (points) => app.evaluate(({ map }, all) => all.map(map.hasRouteAt), points);
    const probes = [seen[5], seen[19], seen[35], await project([191, 35])];
    await expect
      .poll(() => onRoute(probes), { timeout: 30_000 })
      .toEqual([true, true, true, false]);
  });

  test('shows live fixes from the first one, and lets go when the map is removed', async () => {
    const { app, project, step } = await open();
    await app.evaluate(({ follow }) => follow(1000));
    expect(await step(1, 0)).toEqual([undefined]);

    await app.evaluate(({ clock, fixes$ }) => {
      fixes$.next({ lng: 170, lat: 0, time: 0 });
      clock.next(1000);
      fixes$.next({ lng: -170, lat: 0, time: 1000 });
    });
    const [halfWay] = await step(1, 500);
    expect(gap(halfWay, await project([180, 0]))).toBeLessThan(1);
    expect(halfWay.bearing).toBeCloseTo(90, 0);

    const observed = () => app.evaluate(({ clock, fixes$ }) => [clock.observed, fixes$.observed]);
    expect(await observed()).toEqual([true, true]);
    await app.evaluate(({ map }) => map.remove());
    await expect.poll(observed).toEqual([false, false]);
  });
});
