import { of } from 'rxjs';
import { expect, it } from 'vitest';
import { arcLength, facing38, followAtDistance, svgPath } from 'wayline';
import { expectFault, watch } from '../support/expect.js';

const path$ = svgPath('M0 0h9');

it.each([
  [path$.pipe(facing38()), /as from arcLength; found a Path/],
  [path$.pipe(followAtDistance(4)), /head must be { x, y } or \[x, y]; found a Path/],
  [of([1, 2]).pipe(arcLength()), /must be a Path, as from splinePath; found an array of 2/],
])('an operator in the wrong place says what it was given: %#', (stream$, message) => {
  expect(watch(stream$).error.message).toMatch(message);
});

it('an operator that was not called says so, and lists no field of the stream', () => {
  expectFault(() => path$.pipe(facing38), 'invalid-argument', /facing38: options.*found a stream/);
});
