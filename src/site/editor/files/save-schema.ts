// The versions of the save format. They are documented in content/editor.md, and must stay readable.
import * as v from 'valibot';
import type { Board } from 'wayline';
import { isStorable, UNSTORABLE } from '../model/data.js';
import { MAX_SHEET_FRAMES } from '../model/sheet-layout.js';
import { MAX_SEATS } from '../model/sprite-edits.js';
import { AUTHORED, CURVES } from '../model/types.js';

export const FORMAT = 'wayline-editor';
export const VERSION = 2;

const number = v.pipe(v.number(), v.minValue(-1e15), v.maxValue(1e15));
const size = v.pipe(number, v.gtValue(0));
const share = v.pipe(number, v.minValue(0), v.maxValue(1));
const index = v.pipe(number, v.integer(), v.minValue(0));
const frameCount = v.pipe(index, v.minValue(1), v.maxValue(MAX_SHEET_FRAMES));
const point = v.strictObject({ x: number, y: number });

const pointV1 = v.strictObject({
  ...point.entries,
  frame: v.optional(number),
  corner: v.optional(v.boolean()),
  vx: v.optional(number),
  vy: v.optional(number),
  in: v.optional(point),
  out: v.optional(point),
});

const pathV1 = v.strictObject({
  name: v.string(),
  curve: v.picklist(CURVES),
  alpha: share,
  closed: v.boolean(),
  points: v.array(pointV1),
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

export const saveV1 = v.strictObject({
  name: v.string(),
  paths: v.pipe(v.array(pathV1), v.minLength(1)),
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

const degrees = (most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.minValue(-most), v.maxValue(most));

export const pointV2 = v.strictObject({
  ...pointV1.entries,
  name: v.optional(v.string()),
  wait: v.optional(v.pipe(number, v.minValue(0))),
  data: v.optional(v.custom<unknown>(isStorable, UNSTORABLE)),
});

export const pathV2 = v.strictObject({
  ...pathV1.entries,
  authored: v.picklist(AUTHORED),
  origin: v.optional(v.strictObject({ lng: degrees(360), lat: degrees(90) })),
  points: v.array(pointV2),
});

export const saveV2 = v.strictObject({
  ...saveV1.entries,
  paths: v.pipe(v.array(pathV2), v.minLength(1)),
  settings: v.strictObject({
    ...saveV1.entries.settings.entries,
    showGrid: v.boolean(),
    cruise: v.boolean(),
    acceleration: size,
    braking: size,
    cornering: size,
    boardAuthored: v.picklist(AUTHORED),
  }),
});

export type SaveV1 = v.InferOutput<typeof saveV1>;
