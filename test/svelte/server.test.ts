import fc from 'fast-check';
import { BehaviorSubject, NEVER, of, throwError } from 'rxjs';
import { render } from 'svelte/server';
import { describe, expect, test, vi } from 'vitest';
import { WaylineError } from 'wayline';
import { fromStream, motion, toStream } from 'wayline/svelte';
import Drive from '../browser/fixtures/svelte/Drive.svelte';

describe('on a server', () => {
  test('a page renders its start pose, and keeps no subscription', () => {
    const clock = new BehaviorSubject(0);
    expect(render(Drive).body).toContain('store 10, rune 10, press none');
    expect(render(Drive, { props: { clock } }).body).toContain('store 10, rune 10');
    expect(clock.observed).toBe(false);
  });

  test('toStream reads at each subscription, and emits at once', () => {
    let speed = 1;
    const next = vi.fn();
    const speed$ = toStream(() => speed);
    speed$.subscribe(next);
    speed = 2;
    speed$.subscribe(next);
    expect(next.mock.calls).toEqual([[1], [2]]);
  });

  test('toStream sends a throw down the error channel', () => {
    const observer = { next: vi.fn(), error: vi.fn() };
    toStream(() => JSON.parse('{')).subscribe(observer);
    expect(observer.next).not.toHaveBeenCalled();
    expect(observer.error).toHaveBeenCalledExactlyOnceWith(expect.any(SyntaxError));
  });

  test('toStream takes a value nested deeper than the stack', () => {
    let nested: unknown[] = [];
    for (let i = 0; i < 100_000; i++) nested = [nested];
    expect(fromStream(toStream(() => nested)).current === nested).toBe(true);
  });

  test('fromStream gives the latest value, or the initial one, or throws the error', () => {
    const n$ = new BehaviorSubject(1);
    const latest = fromStream(n$, 0);
    n$.next(2);
    expect([latest.current, n$.observed]).toEqual([2, false]);
    expect(fromStream(NEVER, 'none').current).toBe('none');
    expect(() => fromStream(throwError(() => new Error('lost'))).current).toThrow('lost');
  });
});

test('anything but a function or a stream is a WaylineError', () => {
  fc.assert(
    fc.property(fc.anything(), (junk) => {
      for (const make of [toStream, fromStream, motion]) {
        expect(() => make(junk as never)).toThrow(WaylineError);
      }
    }),
    { seed: 6 },
  );
});

test('motion refuses a faulty option before there is an element', () => {
  const name = fc.constantFrom('rotate', 'origin', 'alignTo', 'sheet', 'rotation');
  fc.assert(
    fc.property(name, fc.oneof(fc.string(), fc.constant(NaN), fc.object()), (key, junk) => {
      expect(() => motion(of(), { [key]: junk })).toThrow(WaylineError);
    }),
    { seed: 6 },
  );
});
