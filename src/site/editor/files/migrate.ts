import type { Work } from '../model/types.js';
import { limitsFor } from '../model/work.js';
import type { SaveV1 } from './save-schema.js';

/** A version 1 save as version 2. What is added makes it look and run as it always did. */
export function migrate(save: SaveV1): Work {
  return {
    ...save,
    paths: save.paths.map((path) => ({ ...path, authored: 'blend' })),
    settings: {
      ...save.settings,
      showGrid: true,
      cruise: false,
      ...limitsFor(save.settings.speed),
      boardAuthored: 'blend',
    },
  };
}
