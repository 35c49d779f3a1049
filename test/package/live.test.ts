// Streams that are not our RxJS's, given where an option is Live.
import { cpSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { bundle } from '../../scripts/bundle.js';
import { pinned, useProject } from './project.js';

const app = useProject(pinned('rxjs'), pinned('svelte'), 'rxjs6@npm:rxjs@6.6.7');

beforeAll(() => cpSync('test/package/live-app/main.mts', app.path('main.mts')));

test('their types are taken, and a stream of the wrong values is not', () => {
  expect(app.typeCheck('main.mts --skipLibCheck', 'preserve')).toBe('');
});

test('their values are followed, and they are let go', () => {
  app.write('main.cjs', bundle({ entryPoints: [app.path('main.mts')], format: 'cjs' }));
  const followed = { speed: [0, 10, 40], scrub: [10, 30], offset: [10, 30], svgPath: [10, 30] };

  expect(JSON.parse(app.run('node main.cjs'))).toEqual({
    svelte: followed,
    rxjs6: followed,
    plain: followed,
    listeners: 0,
  });
});
