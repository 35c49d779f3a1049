// Version 1 of the save format. It is documented in content/editor.md, and must stay readable.
import * as v from 'valibot';
import type { Board } from 'wayline';
import { MAX_SEATS, MAX_SHEET_FRAMES } from '../model/sprite-edits.js';
import { CURVES } from '../model/types.js';

export const FORMAT = 'wayline-editor';
export const VERSION = 1;

const number = v.pipe(v.number(), v.minValue(-1e15), v.maxValue(1e15));
const size = v.pipe(number, v.gtValue(0));
const share = v.pipe(number, v.minValue(0), v.maxValue(1));
const index = v.pipe(number, v.integer(), v.minValue(0));
const frameCount = v.pipe(index, v.minValue(1), v.maxValue(MAX_SHEET_FRAMES));
const point = v.strictObject({ x: number, y: number });

const path = v.strictObject({
  name: v.string(),
  curve: v.picklist(CURVES),
  alpha: share,
  closed: v.boolean(),
  points: v.array(
    v.strictObject({
      ...point.entries,
      frame: v.optional(number),
      corner: v.optional(v.boolean()),
      vx: v.optional(number),
      vy: v.optional(number),
      in: v.optional(point),
      out: v.optional(point),
    }),
  ),
});

/** Only image data is let in, so that opening a save never fetches or runs anything. */
export function isImageData(src: string): boolean {
  const head = /^data:image\/(png|jpeg|gif|webp|avif|bmp|svg\+xml);base64,/.exec(src);
  return !!head && !/[^A-Za-z\d+/=]/.test(src.slice(head[0].length));
}

const picture = v.strictObject({
  name: v.string(),
  width: size,
  height: size,
  src: v.pipe(v.string(), v.check(isImageData, 'Expected an image as a base64 data: URL')),
});

export const saveSchema = v.strictObject({
  name: v.string(),
  paths: v.pipe(v.array(path), v.minLength(1)),
  // The library checks the rest. The board is not copied, so it keeps every field of its own.
  board: v.custom<Board>(
    (board) => v.is(v.object({ branches: v.array(v.any()), segments: v.array(v.any()) }), board),
    'Expected { branches, segments }',
  ),
  sprite: v.strictObject({
    frames: frameCount,
    columns: frameCount,
    zero: number,
    clockwise: v.boolean(),
    width: size,
  }),
  seats: v.pipe(
    v.array(
      v.strictObject({
        name: v.string(),
        offset: v.array(point),
        inFront: v.optional(v.strictTuple([index, index])),
      }),
    ),
    v.maxLength(MAX_SEATS),
  ),
  background: v.strictObject({ ...point.entries, scale: size, opacity: share }),
  settings: v.strictObject({ grid: size, snap: v.boolean(), marks: size, speed: size }),
  images: v.strictObject({ background: v.optional(picture), sprite: v.optional(picture) }),
});
