import { checkList, isObject } from '../check.js';
import { fail } from '../errors.js';
import { MAX_COUNT } from '../limits.js';
import { checkCourse } from '../travel/checked-course.js';
import type { Course } from '../travel/course.js';
import { timetableOf } from './timetable.js';
import { readTurn, type Span } from './turn.js';

/** From the earliest start to the latest end of a timed course, a turn, or a list of them. */
export function spanOver(name: string, over: unknown): Span {
  if (!Array.isArray(over)) return spanOf(name, over);
  const spans = checkList(name, over, 0, MAX_COUNT).map((part, index) =>
    spanOf(`${name}[${index}]`, part),
  );
  if (spans.length === 0) return spanBetween(0, 0);
  const start = spans.reduce((earliest, span) => Math.min(earliest, span.start), Infinity);
  const end = spans.reduce((latest, span) => Math.max(latest, span.end), -Infinity);
  return spanBetween(start, end);
}

function spanOf(name: string, part: unknown): Span {
  if (isObject(part) && 'waypoints' in part) {
    const { layout } = checkCourse(name, part as unknown as Course);
    const { start, end } = timetableOf(layout);
    return spanBetween(start, end);
  }
  if (isObject(part) && 'duration' in part) return readTurn(part, `${name}.`);
  return fail(name, 'a course with times, as from geoLine, or a { start, duration }', part);
}

function spanBetween(start: number, end: number): Span {
  return { start, duration: end - start, end };
}
