import { of } from 'rxjs';
import { riders } from 'wayline';
import type { Point } from 'wayline';
import { carSeats } from '../../stage/car.js';
import { headingOf, valueOf } from './frames.js';
import { patched } from './lists.js';
import { gap, inRange, ORIGIN, rounded, times } from './numbers.js';
import { likelyLayouts } from './sheet-layout.js';
import type { Layout, Pixels } from './sheet-layout.js';
import type { DrawnSeat, Picture, Sprite, Work } from './types.js';
import { adjusted, blankWork } from './work.js';

export const MAX_SEATS = 16;
/** As a share of the sprite's width: more than rescaling a seat can move it. */
const SAME_PLACE = 1e-6;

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

/** Whether a seat is one of the car's own, as it came. */
function isCarSeat({ name, offset }: DrawnSeat, { width }: Sprite): boolean {
  const original = carSeats(width).find((seat) => seat.name === name)?.offset;
  const isInPlace = (point: Point, frame: number): boolean =>
    !!original && gap(point, original[frame]) < width * SAME_PLACE;
  return offset.length === original?.length && offset.every(isInPlace);
}

export function setLayout(work: Work, { frames, columns }: Layout): Work {
  return adjusted(setFrameCount(work, frames), 'sprite', { columns });
}

/**
 * Takes a sheet in its likeliest layout, or with none goes back to the car. The car's riders leave
 * and return with it, and the user's own stay.
 */
export function setSheet(work: Work, sheet: Picture | undefined, pixels?: Pixels): Work {
  const seats = work.seats.filter((seat) => !isCarSeat(seat, work.sprite));
  const changed = { ...adjusted(work, 'images', { sprite: sheet }), seats };
  if (sheet) return setLayout(changed, likelyLayouts(sheet, pixels)[0]);

  const car = setSpriteWidth(blankWork(), work.sprite.width);
  const { seats: own } = setFrameCount(changed, car.sprite.frames);
  return { ...changed, sprite: car.sprite, seats: own.length ? own : car.seats };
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
