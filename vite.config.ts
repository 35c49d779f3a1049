import { availableParallelism } from 'node:os';
import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vitest/config';
import { playground } from './scripts/playground/plugin.js';
import { errorMessages } from './scripts/reference/plugin.js';
import { site } from './scripts/site/plugin.js';
import { BuildFirst } from './test/support/sequencer.js';

/** Each may run a browser. */
const MOST_WORKERS = 6;

export default defineConfig({
  plugins: [site(), errorMessages(), playground(), sveltekit()],
  server: { fs: { allow: ['content', 'scripts'] } },
  build: { reportCompressedSize: false },
  test: {
    // Vitest would leave one core idle, which is half of a small machine.
    maxWorkers: Math.min(availableParallelism(), MOST_WORKERS),
    sequence: { sequencer: BuildFirst },
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['{test,content}/**/*.test.ts'],
          exclude: ['test/browser/**', 'test/samples/**', 'test/package/**'],
          execArgv: ['--expose-gc'],
          testTimeout: 120_000,
        },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['test/browser/**/*.test.ts'],
          testTimeout: 120_000,
          hookTimeout: 120_000,
          globalSetup: 'test/browser/support/setup.ts',
          expect: { poll: { timeout: 30_000 } },
        },
      },
      {
        test: {
          name: 'package',
          include: ['test/package/*.test.ts'],
          globalSetup: 'test/package/pack.ts',
          expect: { poll: { timeout: 30_000 } },
          testTimeout: 600_000,
          hookTimeout: 900_000,
        },
      },
      {
        extends: true,
        test: { name: 'samples', include: ['test/samples/**/*.test.ts'], testTimeout: 120_000 },
      },
    ],
  },
});
