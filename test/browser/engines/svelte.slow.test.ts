import { render } from 'svelte/server';
import { describe, expect, test } from 'vitest';
import { held, NOTHING } from '../fixtures/dom/page.js';
import Drive from '../fixtures/svelte/Drive.svelte';
import { useEngine } from '../support/engines/engine.js';
import { serveFixture } from '../support/fixture.js';

const url = serveFixture('svelte');
const openPage = useEngine();
const open = () => openPage(url());

test('a page rendered on a server hydrates, moves, obeys its state and lets go', async () => {
  const page = await open();
  const app = await page.evaluateHandle((html) => {
    document.body.innerHTML = html;
    const rendered = document.querySelector('p');
    const clock = new rx.Subject<number>();
    return { clock, rendered, destroy: show('Drive', { clock }, 'hydrate') };
  }, render(Drive).body);

  await app.evaluate(({ clock }) => clock.next(1000));
  await page.click('button');
  await app.evaluate(({ clock }) => clock.next(1000));
  const corner = await page.evaluate(() =>
    document.querySelector('svg')!.getBoundingClientRect().toJSON(),
  );
  await page.mouse.click(corner.x + 40, corner.y + 40);

  expect(await app.evaluate(({ rendered }) => rendered!.textContent)).toBe(
    'store 310, rune 310, press 40',
  );
  expect(await page.getAttribute('circle', 'transform')).toBe('translate(310 20) rotate(0)');
  await app.evaluate(({ destroy }) => destroy());
  expect(await app.evaluate(({ clock }) => clock.observed)).toBe(false);
  expect(await held(page)).toEqual(NOTHING);
});

test('with the default clock, a component moves by itself', async () => {
  const page = await open();
  await page.evaluate(() => show('Drive', {}));
  await expect.poll(() => page.textContent('p')).toMatch(/store [1-9]\d\d.*rune [1-9]\d\d/);
});

describe('toStream', () => {
  test('emits at once, then once for a batch, and stops reading when unsubscribed', async () => {
    const page = await open();
    const result = await page.evaluate(() => {
      const state = svelte.state({ n: 1 });
      const log: unknown[] = [];
      let reads = 0;
      const n$ = svelte.toStream(() => (reads++, state.n));
      state.n = 2;
      const subscription = n$.subscribe((n) => log.push(n));
      log.push('subscribed');
      svelte.flushSync(() => [3, 4].forEach((n) => (state.n = n)));
      svelte.flushSync(() => [5, 4].forEach((n) => (state.n = n)));
      subscription.unsubscribe();
      reads = 0;
      svelte.flushSync(() => (state.n = 6));
      return { log, reads };
    });
    expect(result).toEqual({ log: [2, 'subscribed', 4], reads: 0 });
  });

  test('sees a change deep in an array, cycles and all', async () => {
    const page = await open();
    const lengths = await page.evaluate(() => {
      const points = svelte.state([
        { x: 0, y: 0 },
        { x: 10, y: 0, self: {} },
      ]);
      points[1].self = points;
      const lengths: number[] = [];
      wayline
        .splinePath(svelte.toStream(() => points))
        .subscribe((path) => lengths.push(Math.round(path.length)));
      svelte.flushSync(() => (points[1].x = 30));
      svelte.flushSync(() => points.push({ x: 50, y: 0 }));
      return lengths;
    });
    expect(lengths).toEqual([10, 30, 50]);
  });

  test('sees the $state fields of class instances', async () => {
    const page = await open();
    const lengths = await page.evaluate(() => {
      const stops = svelte.state([new svelte.Stop(), new svelte.Stop()]);
      const lengths: number[] = [];
      wayline
        .splinePath(svelte.toStream(() => stops))
        .subscribe((path) => lengths.push(Math.round(path.length)));
      svelte.flushSync(() => (stops[1].x = 30));
      return lengths;
    });
    expect(lengths).toEqual([0, 30]);
  });

  test('sees state that is inherited, private, nested or in a map', async () => {
    const page = await open();
    const counts = await page.evaluate(() => {
      const station = new svelte.Station();
      const stations = new svelte.SvelteMap([['first', station]]);
      let count = 0;
      svelte.toStream(() => stations).subscribe(() => count++);
      const changes = [
        () => (station.x = 1),
        () => station.rename('Quay'),
        () => (station.platform.x = 1),
        () => stations.clear(),
        () => (station.x = 2),
      ];
      return changes.map((change) => (svelte.flushSync(change), count));
    });
    expect(counts).toEqual([2, 3, 4, 5, 5]);
  });

  test('ties neither the subscribing effect to the state, nor itself to what subscribers read', async () => {
    const page = await open();
    const log = await page.evaluate(() => {
      const state = svelte.state({ n: 1, other: 1 });
      const log: unknown[] = [];
      svelte.effect(() => {
        log.push('effect');
        svelte.toStream(() => [state.n]).subscribe(([n]) => log.push(n * state.other));
      });
      svelte.flushSync();
      svelte.flushSync(() => (state.n = 2));
      svelte.flushSync(() => (state.other = 10));
      return log;
    });
    expect(log).toEqual(['effect', 1, 2]);
  });

  test('outlives the effect that it was subscribed to in', async () => {
    const page = await open();
    const log = await page.evaluate(() => {
      const state = svelte.state({ n: 1 });
      const log: number[] = [];
      const destroy = svelte.effect(() => {
        svelte.toStream(() => state.n).subscribe((n) => log.push(n));
      });
      svelte.flushSync();
      destroy();
      svelte.flushSync(() => (state.n = 2));
      return log;
    });
    expect(log).toEqual([1, 2]);
  });

  test('sends a later throw down the error channel', async () => {
    const page = await open();
    const log = await page.evaluate(() => {
      const state = svelte.state({ text: '1' });
      const log: unknown[] = [];
      svelte
        .toStream(() => JSON.parse(state.text))
        .subscribe({ next: (n) => log.push(n), error: ({ name }) => log.push(name) });
      svelte.flushSync(() => (state.text = '{'));
      svelte.flushSync(() => (state.text = '2'));
      return log;
    });
    expect(log).toEqual([1, 'SyntaxError']);
  });
});

describe('fromStream', () => {
  test('shares one subscription between its readers, and ends it with the last', async () => {
    const page = await open();
    const log = await page.evaluate(async () => {
      const log: unknown[] = [];
      const n$ = new rx.BehaviorSubject(1);
      const latest = svelte.fromStream(
        n$.pipe(rx.tap({ subscribe: () => log.push('start'), finalize: () => log.push('stop') })),
      );
      const readers = ['a', 'b'].map((name) =>
        svelte.effect(() => {
          log.push(name + latest.current);
        }),
      );
      svelte.flushSync();
      for (const destroy of readers) {
        svelte.flushSync(() => n$.next(n$.value + 1));
        log.push(`untracked${latest.current}`);
        destroy();
        await Promise.resolve();
      }
      return log;
    });
    expect(log.join(' ')).toBe('start a1 b1 a2 b2 untracked2 b3 untracked3 stop');
  });

  test('keeps the last value of a stream that has completed', async () => {
    const page = await open();
    await page.evaluate(() => {
      const clock = new rx.Subject<number>();
      const x$ = wayline.svgPath('M0 0h50').pipe(
        wayline.arcLength({ clock }),
        rx.map(({ x }) => x),
      );
      show('Guarded', { latest: svelte.fromStream(x$) });
      clock.next(9000);
    });
    expect(await page.textContent('p')).toBe('50');
  });

  test("throws the stream's error to a boundary, and subscribes again on reset", async () => {
    const page = await open();
    await page.evaluate(() => {
      const failure$ = new rx.Subject<void>();
      let attempts = 0;
      const n$ = failure$.pipe(rx.mergeMap(() => rx.throwError(() => new Error('lost'))));
      show('Guarded', {
        latest: svelte.fromStream(rx.defer(() => n$.pipe(rx.startWith(++attempts)))),
      });
      failure$.next();
    });
    await page.click('button', 'Error: lost');
    expect(await page.textContent('p')).toBe('2');
  });
});

describe('motion', () => {
  const box = () => {
    const { x, y, width } = document.querySelector('div')!.getBoundingClientRect();
    return [x, y, width].map(Math.round);
  };

  test('aligns to a bound element, swaps streams, and releases everything on destroy', async () => {
    const page = await open();
    const app = await page.evaluateHandle(() => {
      const first$ = new rx.BehaviorSubject({ x: 50, y: 20, heading: Math.PI / 2 });
      const props = svelte.state({ poses: first$.asObservable() });
      return { first$, props, destroy: show('Mover', props) };
    });
    expect(await page.evaluate(box)).toEqual([95, 30, 10]);

    await app.evaluate(({ props }) => {
      props.poses = rx.of({ x: 10, y: 10, heading: 0 });
    });
    expect(await page.evaluate(box)).toEqual([10, 15, 20]);
    expect(await app.evaluate(({ first$ }) => first$.observed)).toBe(false);
    expect((await held(page)).observers).toBe(2);

    await app.evaluate(({ destroy }) => destroy());
    expect(await held(page)).toEqual(NOTHING);
  });

  test('with a sheet, shows the frame and stays upright, on one subscription', async () => {
    const page = await open();
    const subscriptions = await page.evaluate(() => {
      let subscriptions = 0;
      const poses = rx.defer(
        () => (subscriptions++, rx.of({ x: 50, y: 20, heading: 1, frame: 1 })),
      );
      show('Mover', { poses, options: { sheet: { frames: 5 } } });
      return subscriptions;
    });
    expect(subscriptions).toBe(1);
    expect(await page.evaluate(box)).toEqual([40, 15, 20]);
    expect(await page.getAttribute('div', 'style')).toContain('background-position: 25% 0%');
  });

  test('does not start again when state that the stream reads changes', async () => {
    const page = await open();
    const subscriptions = await page.evaluate(() => {
      const state = svelte.state({ x: 1 });
      let subscriptions = 0;
      const poses = rx.defer(() => (subscriptions++, rx.of({ x: state.x, y: 0 })));
      show('Mover', { poses, options: {} });
      svelte.flushSync(() => (state.x = 2));
      return subscriptions;
    });
    expect(subscriptions).toBe(1);
  });

  test("reports the stream's error", async () => {
    const page = await open();
    await page.evaluate(() =>
      show('Mover', {
        poses: rx.throwError(() => new Error('lost')),
        options: {},
      }),
    );
    await expect.poll(() => page.takeErrors()).toEqual(['Error: lost']);
  });
});
