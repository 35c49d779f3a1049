import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { bundle } from '../scripts/bundle.js';

it('allocates nothing for each mover on a steady tick, nor for a look-up into `out`', () => {
  const input = bundle({
    entryPoints: ['test/steady-ticks.ts'],
    alias: { wayline: './src/lib/index.ts' },
  });
  // Young objects get room enough that none is collected, and the compiler is not left to race.
  const flags = [
    '--expose-gc',
    '--min-semi-space-size=128',
    '--max-semi-space-size=128',
    '--no-concurrent-recompilation',
  ];
  const { control, ...bytes } = JSON.parse(
    execFileSync(process.execPath, [...flags, '--input-type=module'], { input }),
  );

  expect(control).toBeGreaterThan(16);
  // The smallest object takes 16 bytes. What is left is each tick's wrapper, and the ends of laps.
  for (const [name, each] of Object.entries(bytes)) expect(each, name).toBeLessThan(2);
});
