// A crowd's tuned loops. A mover **glides** while it is inside a lap of a path, with nothing to stop
// for: it then needs no `Mover`, and makes no garbage.
import type { Sheet } from '../facing/sheet.js';
import { turnRound } from '../numbers.js';
import { alongRow, headingInRow, rowNear, xInRow, yInRow, type Table } from '../path/table.js';
import { authoredAt, type AuthoredFrames } from '../travel/authored.js';
import type { CheckedCourse } from '../travel/checked-course.js';
import { AUTHORED, FACES_BACK, RUNS_BACK, type Roster } from './roster.js';
import type { Road } from './road.js';

/** Few enough that a batch's columns are still in the processor's cache for its second loop. */
const BATCH = 512;
/** The gliders of a batch who may need another frame, with what it takes to choose one. */
const turners = {
  indices: /* @__PURE__ */ new Uint32Array(BATCH),
  headings: /* @__PURE__ */ new Float64Array(BATCH),
  distances: /* @__PURE__ */ new Float64Array(BATCH),
};
const turner = { distance: NaN };
const authored: AuthoredFrames = { from: 0, to: 0, t: 0, reversed: false };

/** Moves on everyone who can glide for the whole of a tick, and returns the other active movers. */
export function glide(roster: Roster, milliseconds: number): number[] {
  const { speed, offset, before, limit } = roster;
  const active = roster.active.tidy();
  const count = active.length;
  const others: number[] = [];
  for (let at = 0; at < count; at++) {
    const index = active[at];
    const step = (speed[index] * milliseconds) / 1000;
    const from = offset[index];
    const to = from + step;
    before[index] = from;
    const isShortOfLimit = (limit[index] - to) * step > 0;
    if (isShortOfLimit) offset[index] = to;
    else others.push(index);
  }
  return others;
}

/** Writes the pose and the frame of everyone who has glided. */
export function showGliders(roster: Roster, sheet: Sheet): void {
  const active = roster.active.tidy();
  for (let first = 0; first < active.length; first += BATCH) {
    const count = pose(roster, sheet, active, first);
    turn(roster, sheet, count);
  }
}

/**
 * Poses a batch, lists its turners, and returns how many they are. It is as long as a loop can be:
 * any more than the compiler will inline, and it boxes every number that crosses a call.
 */
function pose(roster: Roster, sheet: Sheet, active: Uint32Array, first: number): number {
  const { roads, state, start, offset, before, lastRow, x, y, heading, frame } = roster;
  const { indices, headings, distances } = turners;
  const end = Math.min(first + BATCH, active.length);
  let count = 0;
  // Neighbours mostly share a road, so it is unpacked only when it changes.
  let road: Road | undefined;
  let table!: Table;
  let rows!: Float64Array;
  let circuit = 0;
  for (let at = first; at < end; at++) {
    const index = active[at];
    const along = offset[index];
    if (along === before[index]) continue;
    if (roads[index] !== road) {
      road = roads[index];
      table = road.table as Table;
      rows = table.rows;
      circuit = road.layout.closed ? road.layout.length : 0;
    }

    const bits = state[index];
    let distance = bits & RUNS_BACK ? start[index] - along : start[index] + along;
    if (circuit > 0) distance -= circuit * Math.floor(distance / circuit);

    const row = rowNear(table, rows, lastRow[index], distance);
    const inRow = alongRow(rows, row, distance);
    const tangent = headingInRow(rows, row, inRow);
    const facing = bits & FACES_BACK ? turnRound(tangent) : tangent;
    lastRow[index] = row;
    x[index] = xInRow(rows, row, inRow);
    y[index] = yInRow(rows, row, inRow);
    heading[index] = facing;

    // Everyone is written down and only turners are counted. A branch here cannot be predicted.
    indices[count] = index;
    headings[count] = facing;
    distances[count] = distance;
    count += bits & AUTHORED ? 1 : +!sheet.holds(facing, frame[index]);
  }
  return count;
}

function turn(roster: Roster, sheet: Sheet, count: number): void {
  const { state, frame, changed } = roster;
  const { indices, headings } = turners;
  for (let at = 0; at < count; at++) {
    const index = indices[at];
    const drawn = state[index] & AUTHORED ? authoredFrame(roster, sheet, at) : undefined;
    const shown = drawn ?? sheet.frameFor(headings[at], frame[index]);
    if (shown === frame[index]) continue;
    frame[index] = shown;
    changed.add(index);
  }
}

function authoredFrame(roster: Roster, sheet: Sheet, at: number): number | undefined {
  const index = turners.indices[at];
  const course = roster.roads[index].inUse as CheckedCourse;
  authored.reversed = roster.is(index, FACES_BACK);
  turner.distance = turners.distances[at];
  return authoredAt(course, turner, authored) && sheet.blend(authored);
}
