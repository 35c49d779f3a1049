import { checkCount } from '../core/check.js';
import { checkedLater, checkOptions } from '../core/options.js';
import { MAX_FRAMES } from '../core/limits.js';

/** How the frames of a sprite sheet lie in its image: left to right, then top to bottom. */
export interface SpriteSheet {
  /** The number of frames. */
  frames: number;
  /** How many frames the image is wide. Give 1 for an upright strip. Default: `frames`, a strip. */
  columns?: number | undefined;
  /** How many frames the image is high. Default: as many as the frames need. */
  rows?: number | undefined;
}

export function readSheet(sheet: SpriteSheet): Required<SpriteSheet> {
  checkOptions('a sprite sheet', sheet, {
    frames: checkedLater,
    columns: checkedLater,
    rows: checkedLater,
  });
  const frames = checkCount('frames', sheet.frames, 1, MAX_FRAMES);
  const { columns = frames } = sheet;
  const needed = Math.ceil(frames / checkCount('columns', columns, 1, MAX_FRAMES));
  const { rows = needed } = sheet;
  return { frames, columns, rows: checkCount('rows', rows, needed, MAX_FRAMES) };
}
