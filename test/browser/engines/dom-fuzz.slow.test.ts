import { expect, test } from 'vitest';
import { useDomPage, held, NOTHING } from '../fixtures/dom/page.js';

const open = useDomPage();

const SCENE = `
  <div><span>text</span><img alt=""><input><math><mi>x</mi></math></div>
  <div hidden><canvas></canvas><svg><circle r="4"/></svg></div>
  <div style="scale:0"><p></p><svg><path d="M0 0h9"/></svg></div>
  <div style="display:contents;overflow:auto"><p style="transform:scale(1e30)"></p></div>
  <div style="perspective:9px;height:9px;overflow:scroll"><p style="rotate:y 90deg;height:50px"></p></div>
  <canvas width="0" height="0" style="width:50px;height:50px;object-fit:contain"></canvas>
  <canvas style="object-fit:none;object-position:min(10%, 4px) 0"></canvas>
  <svg viewBox="0 0 0 0"><rect width="9" height="9"/></svg>
  <svg viewBox="0 0 9 9">
    <defs><linearGradient/><symbol><line x2="5"/></symbol></defs><title>t</title><text>t</text>
    <g transform="scale(0)"><ellipse rx="3"/></g><svg viewBox="0 0 1e-30 1e-30"><polygon points="1 1"/></svg>
    <path/><path d=""/><polyline/><circle r="1e30"/><rect width="0" height="3"/><use/>
    <foreignObject width="5" height="5"><p></p></foreignObject>
  </svg>`;

const FUNCTIONS = [
  'moveElement',
  'showFrame',
  'elementPath',
  'scrollProgress',
  'pointerPosition',
  'pointerPresses',
] as const;

test.each(FUNCTIONS)(
  '%s gives a finite result or a WaylineError, whatever it is given',
  async (name) => {
    const page = await open(SCENE);
    const { faults, results, refusals } = await page.evaluate(async (name) => {
      const elements = [
        ...document.querySelectorAll('html, body, body *'),
        ...[document.body, $('svg[viewBox="0 0 9 9"]')].flatMap((each) =>
          [...(each.cloneNode(true) as Element).querySelectorAll('*')].slice(0, 12),
        ),
      ];
      const junk = fc.oneof(
        fc.anything({ maxDepth: 1 }),
        fc.constantFrom(window, document, new Text()),
      );
      const mostly = (good: import('fast-check').Arbitrary<unknown>) =>
        fc.oneof({ arbitrary: good, weight: 8 }, junk);
      const some = (
        fields: Record<string, import('fast-check').Arbitrary<unknown>>,
        requiredKeys: string[] = [],
      ) =>
        mostly(
          fc.record(
            Object.fromEntries(Object.entries(fields).map(([key, good]) => [key, mostly(good)])),
            { requiredKeys },
          ),
        );

      const element = fc.constantFrom(...elements);
      const number = fc.oneof(
        fc.integer({ min: -9, max: 9 }),
        fc.constantFrom(1e15, -1e15, 5e-324, -0),
        fc.double(),
      );
      const count = fc.integer({ min: 0, max: 9 });
      const options = {
        moveElement: some({
          rotate: fc.oneof(fc.boolean(), number),
          origin: fc.tuple(number, number),
          alignTo: element,
        }),
        showFrame: some({ frames: count, columns: count, rows: count }, ['frames']),
        elementPath: some({
          relativeTo: element,
          watch: fc.boolean(),
          tolerance: fc.constantFrom(1e-300, 0.1, 1e9),
        }),
        scrollProgress: some({
          axis: fc.constantFrom('x', 'y'),
          range: fc.constantFrom('scroll', 'cover', 'contain'),
        }),
      }[name as string];
      const pose = some({ x: number, y: number, heading: number, frame: count }, [
        'x',
        'y',
        'frame',
      ]);

      const faults: string[] = [];
      let [results, refusals] = [0, 0];
      const accept = (...numbers: number[]) =>
        numbers.every(Number.isFinite) ? results++ : faults.push(`${numbers}`);
      const refuse = (error: unknown) =>
        error instanceof wayline.WaylineError
          ? refusals++
          : faults.push(`${(error as Error).stack}`);
      rx.config.onUnhandledError = refuse;

      const cases = fc.sample(fc.tuple(mostly(element), options ?? junk, pose), {
        seed: 6,
        numRuns: 2000,
      });
      for (const [target, given, value] of cases) {
        try {
          const made = dom[name](target as never, given as never);
          if (rx.isObservable(made)) {
            const subscription = (made as import('rxjs').Observable<never>).subscribe(
              (result: never) => {
                const path = result as import('wayline').Path;
                accept(
                  ...(path.at
                    ? [path.length, ...Object.values(path.at(1))]
                    : typeof result === 'number'
                      ? [result]
                      : Object.values<number>(result)),
                );
              },
            );
            const press = new PointerEvent('pointerdown', {
              isPrimary: true,
              clientX: 5,
              clientY: 7,
            });
            (target as Element).dispatchEvent(press);
            subscription.unsubscribe();
          } else {
            const mover = target as HTMLElement;
            const before = ['style', 'transform', 'viewBox'].map((key) => [
              key,
              mover.getAttribute(key),
            ]);
            // A style drops what it cannot parse, so the text is caught on its way in.
            const written: unknown[] = [];
            const style = new Proxy({}, { set: (_, __, text) => written.push(text) > 0 });
            Object.defineProperty(mover, 'style', { value: style, configurable: true });
            const observer = dom[name](
              target as never,
              given as never,
            ) as import('rxjs').Observer<unknown>;
            rx.of(value).subscribe(observer).unsubscribe();
            Reflect.deleteProperty(mover, 'style');
            for (const [key, text] of before) {
              if (mover.getAttribute(key!) !== text) written.push(mover.getAttribute(key!));
              if (text === null) mover.removeAttribute(key!);
              else mover.setAttribute(key!, text);
            }
            if (written.length) accept(/NaN|Infinity|undefined/.test(written.join()) ? NaN : 0);
          }
        } catch (error) {
          refuse(error);
        }
      }
      // RxJS reports unhandled errors on timers, which run in order.
      await new Promise((done) => setTimeout(done));
      return { faults: [...new Set(faults)], results, refusals };
    }, name);

    expect(faults).toEqual([]);
    expect(Math.min(results, refusals)).toBeGreaterThan(20);
    expect(await held(page)).toEqual(NOTHING);
  },
);
