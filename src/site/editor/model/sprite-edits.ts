import { of } from 'rxjs';
import { riders } from 'wayline';
import type { Point } from 'wayline';
import { headingOf, valueOf } from './frames.js';
import { patched } from './lists.js';
import { inRange, ORIGIN, rounded, times } from './numbers.js';
import type { DrawnSeat, Picture, Work } from './types.js';
import { adjusted, blankWork } from './work.js';

export const MAX_SHEET_FRAMES = 1024;
export const MAX_SEATS = 16;

/** Changes the number of frames. Each seat keeps its place at the same share of a turn. */
export function setFrameCount(work: Work, frames: number): Work {
  const old = work.sprite;
  const convert = (frame: number, from: number, to: number): number =>
    Math.round((frame * to) / from) % to;
  const seats = work.seats.map(({ name, offset, inFront }): DrawnSeat => {
    const seat = {
      name,
      offset: Array.from({ length: frames }, (_, at) => offset[convert(at, frames, old.frames)]),
    };
    if (!inFront) return seat;
    const [first, last] = inFront.map((frame) => convert(frame, old.frames, frames));
    return { ...seat, inFront: [first, last] };
  });
  const columns = old.columns === old.frames ? frames : Math.min(old.columns, frames);
  return { ...adjusted(work, 'sprite', { frames, columns }), seats };
}

/** Draws the sprite at another width, with its riders still in their seats. */
export function setSpriteWidth(work: Work, width: number): Work {
  const scale = width / work.sprite.width;
  const seats = work.seats.map((seat) => ({
    ...seat,
    offset: seat.offset.map((point) => inRange(times(point, scale))),
  }));
  return { ...adjusted(work, 'sprite', { width }), seats };
}

/** Takes a sheet, or with none goes back to the car. A strip of squares tells its own frames. */
export function setSheet(work: Work, sheet: Picture | undefined): Work {
  if (!sheet) {
    const { sprite, seats } = blankWork();
    const car = { ...adjusted(work, 'images', { sprite: undefined }), sprite, seats };
    return setSpriteWidth(car, work.sprite.width);
  }
  const loaded = adjusted(work, 'images', { sprite: sheet });
  const squares = Math.max(sheet.width, sheet.height) / Math.min(sheet.width, sheet.height);
  if (!Number.isInteger(squares) || squares < 4 || squares > MAX_SHEET_FRAMES) return loaded;
  const columns = sheet.width > sheet.height ? squares : 1;
  return adjusted(setFrameCount(loaded, squares), 'sprite', { columns });
}

export function changeSeat(work: Work, seat: number, patch: Partial<DrawnSeat>): Work {
  return { ...work, seats: patched(work.seats, seat, patch) };
}

export function addSeat(work: Work): Work {
  const offset = Array.from({ length: work.sprite.frames }, () => ORIGIN);
  return { ...work, seats: [...work.seats, { name: `rider ${work.seats.length + 1}`, offset }] };
}

export function placeSeat(work: Work, seat: number, frame: number, at: Point): Work {
  return changeSeat(work, seat, { offset: work.seats[seat].offset.with(frame, at) });
}

/** Sets a seat in every frame by turning its place in one, as suits art seen from above. */
export function turnSeat(work: Work, seat: number, frame: number): Work {
  const { sprite } = work;
  const { name, offset } = work.seats[seat];
  const poses = offset.map((_, other) => {
    const heading = headingOf(sprite, other) - headingOf(sprite, frame);
    return { ...ORIGIN, heading, frame: other };
  });
  const seated = valueOf(of(poses).pipe(riders([{ name, offset: offset[frame] }])));
  return changeSeat(work, seat, {
    offset: seated.map((pose) => rounded(pose.riders[0], sprite.width)),
  });
}
