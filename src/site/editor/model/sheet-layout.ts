// Works out how a sprite sheet is cut into frames.
import type { Size } from './view.js';

export const MAX_SHEET_FRAMES = 1024;

export interface Layout {
  frames: number;
  columns: number;
}

/** As in `ImageData`: red, green, blue and alpha, row by row. */
export interface Pixels extends Size {
  data: ArrayLike<number>;
}

/** The usual counts of a directional sheet, the likeliest first. */
const USUAL_FRAMES = [16, 8, 32, 4, 36, 24, 12, 64, 72];
/** Fewer squares than this in a row are as likely to be a grid. */
const LEAST_STRIP = 4;
const MAX_OFFERED = 4;
/** How far a channel, of 255, may be from the background's and still be background. */
const FAINT = 24;
/** How many times the usual change between two lines of pixels marks a cut. */
const SHARP = 2.5;

/** Layouts that a sheet may have, the likeliest first. With `pixels` it is seen, and not guessed. */
export function likelyLayouts(size: Size, pixels?: Pixels): Layout[] {
  const seen = pixels && layoutIn(pixels);
  const all = [...(seen ? [seen] : []), ...layoutsOfSquares(size)];
  const distinct = [
    ...new Map(all.map((each) => [`${each.frames} ${each.columns}`, each])).values(),
  ];
  return distinct.length ? distinct.slice(0, MAX_OFFERED) : [{ frames: 1, columns: 1 }];
}

/** Every way to cut a sheet into whole squares. */
function layoutsOfSquares({ width, height }: Size): Layout[] {
  const layouts: Layout[] = [];
  for (let columns = 1; columns <= MAX_SHEET_FRAMES; columns++) {
    const side = width / columns;
    const frames = columns * (height / side);
    const isWhole = Number.isInteger(side) && Number.isInteger(height / side);
    if (isWhole && frames > 1 && frames <= MAX_SHEET_FRAMES) layouts.push({ frames, columns });
  }
  const rankOf = ({ frames, columns }: Layout): number => {
    const isStrip = frames >= LEAST_STRIP && (columns === 1 || columns === frames);
    if (isStrip) return -1;
    return USUAL_FRAMES.includes(frames)
      ? USUAL_FRAMES.indexOf(frames)
      : USUAL_FRAMES.length + frames;
  };
  return layouts.sort((a, b) => rankOf(a) - rankOf(b));
}

/** For each column or row of pixels: how many are art, and how much it differs from the one before. */
interface Profile {
  ink: Float64Array;
  change: Float64Array;
}

function layoutIn(pixels: Pixels): Layout | undefined {
  const [across, down] = profilesOf(pixels);
  const byGaps = [across, down].map((profile) => mostBands(profile, isCutAtGaps));
  const hasGaps = byGaps.some((count) => count > 1);
  const [columns, rows] = hasGaps
    ? byGaps
    : [across, down].map((profile) => mostBands(profile, isCutAtEdges));
  if (columns * rows < LEAST_STRIP || columns * rows > MAX_SHEET_FRAMES) return undefined;

  // The last row may be short.
  let frames = columns * rows;
  const lastRowStart = frames - columns;
  while (hasGaps && frames > lastRowStart + 1 && isEmpty(pixels, columns, rows, frames - 1))
    frames--;
  return { frames, columns };
}

/** How far apart two pixels are in their most different channel. Clear pixels are all alike. */
function difference({ data }: Pixels, first: number, second: number): number {
  const [a, b] = [4 * first, 4 * second];
  if (data[a + 3] < FAINT && data[b + 3] < FAINT) return 0;
  let most = 0;
  for (let channel = 0; channel < 4; channel++) {
    most = Math.max(most, Math.abs(data[a + channel] - data[b + channel]));
  }
  return most;
}

/** The top left pixel is taken for the background. */
function isInk(pixels: Pixels, at: number): boolean {
  return difference(pixels, at, 0) > FAINT;
}

function profilesOf(pixels: Pixels): Profile[] {
  const { width, height } = pixels;
  const [across, down] = [width, height].map((length) => ({
    ink: new Float64Array(length),
    change: new Float64Array(length),
  }));
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const at = y * width + x;
      if (x) across.change[x] += difference(pixels, at, at - 1);
      if (y) down.change[y] += difference(pixels, at, at - width);
      if (!isInk(pixels, at)) continue;
      across.ink[x]++;
      down.ink[y]++;
    }
  }
  return [across, down];
}

/** The most bands of equal size into which a side can be cut. */
function mostBands(
  profile: Profile,
  isCut: (profile: Profile, starts: number[], size: number) => boolean,
): number {
  const { length } = profile.ink;
  for (let count = Math.min(length, MAX_SHEET_FRAMES); count > 1; count--) {
    if (length % count) continue;
    const size = length / count;
    const starts = Array.from({ length: count }, (_, band) => band * size);
    if (isCut(profile, starts, size)) return count;
  }
  return 1;
}

/** Whether every band holds art, and no cut runs through any. */
function isCutAtGaps({ ink }: Profile, starts: number[], size: number): boolean {
  const holdsArt = (start: number): boolean => ink.subarray(start, start + size).some(Boolean);
  return starts.every((start) => holdsArt(start) && !(ink[start - 1] && ink[start]));
}

/** For a sheet with no background: whether the picture changes sharply at every cut. */
function isCutAtEdges({ change }: Profile, starts: number[]): boolean {
  const usual = change.reduce((sum, each) => sum + each) / change.length;
  return starts.slice(1).every((start) => change[start] > SHARP * usual);
}

function isEmpty(pixels: Pixels, columns: number, rows: number, frame: number): boolean {
  const [width, height] = [pixels.width / columns, pixels.height / rows];
  const [left, top] = [(frame % columns) * width, Math.floor(frame / columns) * height];
  for (let y = top; y < top + height; y++) {
    for (let x = left; x < left + width; x++) {
      if (isInk(pixels, y * pixels.width + x)) return false;
    }
  }
  return true;
}
