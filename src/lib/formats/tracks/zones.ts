import { fail } from '../../core/errors.js';
import { DAY, HOUR, MINUTE, parseOffset, SECOND } from './stamps.js';

/**
 * The moment at which a zone's clocks show `wall`. When they are put back they show it twice, and
 * the first that is not before `previous` is taken.
 */
export type Zone = (wall: number, previous: number) => number;

/** The zone that an option names: UTC, an offset, or a place. */
export function checkZone(name: string, value: unknown): Zone {
  const fixed = typeof value === 'string' ? parseOffset(value) : undefined;
  if (fixed !== undefined) return (wall) => wall - fixed;
  const format = typeof value === 'string' ? formatFor(value) : undefined;
  if (!format)
    fail(name, "'UTC', an offset such as '+02:00', or a name such as 'Europe/Oslo'", value);

  const offsetAt = (time: number): number => {
    const [, sign, ...parts] = /GMT([+-])(\d+):(\d+)(?::(\d+))?/.exec(format.format(time)) ?? [];
    const [hours = 0, minutes = 0, seconds = 0] = parts.map((part) => Number(part ?? 0));
    const size = hours * HOUR + minutes * MINUTE + seconds * SECOND;
    return sign === '-' ? -size : size;
  };
  // Intl is slow, and a zone seldom changes, so it is asked once for each day.
  const known = new Map<number, number>();
  const offsetOn = (day: number): number => {
    if (!known.has(day)) known.set(day, offsetAt(day * DAY));
    return known.get(day) as number;
  };

  return (wall, previous) => {
    const day = Math.floor(wall / DAY);
    const before = offsetOn(day - 1);
    const after = offsetOn(day + 2);
    if (before === after) return wall - before;
    const moments = [before, after]
      .filter((offset) => offsetAt(wall - offset) === offset)
      .map((offset) => wall - offset);
    return moments.find((moment) => moment >= previous) ?? moments[0] ?? wall - before;
  };
}

function formatFor(timeZone: string): Intl.DateTimeFormat | undefined {
  try {
    return new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  } catch {
    return undefined;
  }
}
