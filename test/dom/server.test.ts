import fc from 'fast-check';
import { lastValueFrom, of, toArray } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { WaylineError } from 'wayline';
import * as dom from 'wayline/dom';

const SOURCES = ['elementPath', 'pointerPosition', 'pointerPresses', 'scrollProgress'] as const;

describe('on a server', () => {
  test('reducedMotion is false', async () => {
    expect(await lastValueFrom(dom.reducedMotion().pipe(toArray()))).toEqual([false]);
  });

  test.each(SOURCES)('%s is silent while its stream has no element', async (name) => {
    const values$ = dom[name](of(undefined, null));
    expect(await lastValueFrom<unknown>(values$, { defaultValue: 'silent' })).toBe('silent');
  });

  test.each([...SOURCES, 'moveElement', 'showFrame', 'drawPath'] as const)(
    '%s refuses what is no element',
    (name) => {
      fc.assert(
        fc.property(fc.anything(), (junk) => {
          expect(() => dom[name](junk as never, undefined as never)).toThrow(WaylineError);
        }),
        { seed: 6 },
      );
    },
  );
});
