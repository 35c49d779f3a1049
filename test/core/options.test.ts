import { it } from 'vitest';
import { arcLength, catmullRom, steer } from 'wayline';
import { expectFault } from '../support/expect.js';

it.each([
  [() => arcLength({ sped: 1 }), 'speed'],
  [() => arcLength({ wheelBase: 1 }), 'wheelbase'],
  [() => arcLength({ ease: 1 }), 'easing'],
  [() => catmullRom([[0, 0]], { close: true }), 'closed'],
  [() => steer({ from: [0, 0], turnrate: 1 }), 'turnRate'],
])('a misspelt option is answered with the nearest name: %#', (call, nearest) => {
  expectFault(call, 'unknown-option', `Did you mean "${nearest}"?`);
});

it.each(['colour', 'constructor'])('"%s", which is like no option, gets the list alone', (name) => {
  expectFault(() => arcLength({ [name]: 1 }), 'unknown-option', /^[^?]*It takes .*speed/);
});
