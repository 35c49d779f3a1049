import { describe, expect, it } from 'vitest';
import * as files from './formats/large-files.js';
import * as inputs from './large-inputs.js';
import { outcomes, runCapped, timeout } from './support/capped.js';

describe.each([
  ['inputs', inputs, 'large-inputs.ts'],
  ['files', files, 'formats/large-files.ts'],
])('large %s, under a cap on memory and time', (_, { beyond, within }, script) => {
  const url = new URL(script, import.meta.url);

  it('are refused beyond a limit, by its name', { timeout }, async () => {
    const refusal = (words) => ({ code: 'limit-exceeded', message: expect.stringMatching(words) });
    expect(await runCapped(url, 'beyond')).toEqual(outcomes(beyond, refusal));
  });

  it('work within the limits', { timeout }, async () => {
    expect(await runCapped(url, 'within')).toEqual(outcomes(within, (count) => ({ count })));
  });
});
