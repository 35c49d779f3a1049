import { Ticker, UPDATE_PRIORITY } from 'pixi.js';
import { concat } from 'rxjs';
import { describe, expect, test, vi } from 'vitest';
import { arcLength, svgPath } from 'wayline';
import { tickerClock } from '../../content/snippets/pixi/ticker-clock.js';

// PixiJS looks at this as it loads, and Node 20 has none.
vi.hoisted(() => vi.stubGlobal('navigator', { userAgent: '' }));

function setUp() {
  const ticker = new Ticker();
  ticker.lastTime = 0;
  const places: number[] = [];
  return {
    ticker,
    places,
    note: ({ x }) => places.push(x),
    mover: (d: string) => svgPath(d).pipe(arcLength({ speed: 100, clock: tickerClock(ticker) })),
    frame: () => ticker.update(ticker.lastTime + 100),
  };
}

describe("the manual's PixiJS clock", () => {
  test.each(['INTERACTION', 'NORMAL', 'LOW'] as const)(
    'gives a mover that starts in a listener of %s priority none of that frame',
    (priority) => {
      const { ticker, places, note, mover, frame } = setUp();
      ticker.addOnce(() => mover('M0 0h99').subscribe(note), undefined, UPDATE_PRIORITY[priority]);
      ticker.add(() => {}, undefined, UPDATE_PRIORITY.UTILITY);
      frame();
      expect(places).toEqual([0]);
      frame();
      expect(places).toEqual([0, 10]);
    },
  );

  test('counts a frame once where one mover follows another', () => {
    const { ticker, places, note, mover, frame } = setUp();
    ticker.add(() => {}, undefined, UPDATE_PRIORITY.LOW);
    ticker.add(() => {});
    concat(mover('M0 0h10'), mover('M10 0h50')).subscribe(note);
    frame();
    frame();
    expect(places).toEqual([0, 10, 10, 20]);
  });

  test.each([0, 1])('lets go after %i frames, of a destroyed ticker too', (frames) => {
    const { ticker, mover, frame } = setUp();
    const [first, second] = [mover('M0 0h99').subscribe(), mover('M0 0h99').subscribe()];
    if (frames > 0) frame();
    first.unsubscribe();
    expect(ticker.count).toBe(1);
    ticker.destroy();
    expect(() => second.unsubscribe()).not.toThrow();
  });
});
