// A crowd's tuned loops. A mover **glides** while it is inside a lap of a path, with nothing to stop
// for: it then needs no `Mover`, and makes no garbage.
//
// Gliders are shown a batch at a time, by short loops that hand numbers on in arrays. One long loop
// is more than the compiler will inline, and it then boxes every number that crosses a call.
import type { Sheet } from '../facing/sheet.js';
import { turnRound } from '../numbers.js';
import type { Table } from '../path/table.js';
import { authoredAt, type AuthoredFrames } from '../travel/authored.js';
import type { CheckedCourse } from '../travel/checked-course.js';
import type { Road } from './road.js';
import { AUTHORED, FACES_BACK, RUNS_BACK, type Roster } from './roster.js';

/** Few enough that a batch's columns stay in the processor's nearest cache. */
const BATCH = 256;
const batch = {
  gliders: /* @__PURE__ */ new Uint32Array(BATCH),
  distances: /* @__PURE__ */ new Float64Array(BATCH),
  headings: /* @__PURE__ */ new Float64Array(BATCH),
  /** The places in the batch of those who may need another frame. */
  turners: /* @__PURE__ */ new Uint32Array(BATCH),
};
const authored: AuthoredFrames = { from: 0, to: 0, t: 0, reversed: false };

/** Moves on everyone who can glide for the whole of a tick, and returns the other active movers. */
export function glide(roster: Roster, milliseconds: number): number[] {
  const { speed, offset, before, limit } = roster;
  const active = roster.active.tidy();
  const others: number[] = [];
  for (let at = 0; at < active.length; at++) {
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
    const count = locate(roster, active, first);
    pose(roster, count);
    turn(roster, sheet, findTurners(roster, sheet, count));
  }
}

/** Fills the batch with the next gliders, finds the piece of each, and returns how many they are. */
function locate(roster: Roster, active: Uint32Array, first: number): number {
  const { roads, state, start, offset, before, piece } = roster;
  const { gliders, distances } = batch;
  const end = Math.min(first + BATCH, active.length);
  let count = 0;
  for (let at = first; at < end; at++) {
    const index = active[at];
    const along = offset[index];
    if (along === before[index]) continue;

    const { table, layout } = roads[index] as Road & { table: Table };
    const { length } = layout;
    let distance = state[index] & RUNS_BACK ? start[index] - along : start[index] + along;
    if (layout.closed) distance -= length * Math.floor(distance / length);

    // Adding the test's answer, in place of branching on it, saves a misprediction at each piece.
    const likely = piece[index] + +(distance >= table.endOf(piece[index]));
    piece[index] = table.pieceNear(likely, distance);
    gliders[count] = index;
    distances[count] = distance;
    count++;
  }
  return count;
}

function pose(roster: Roster, count: number): void {
  const { roads, state, piece, x, y, heading } = roster;
  const { gliders, distances, headings } = batch;
  const out = { x: 0.5, y: 0.5, heading: 0.5 };
  for (let at = 0; at < count; at++) {
    const index = gliders[at];
    (roads[index].table as Table).poseIn(piece[index], distances[at], out);
    const facing = state[index] & FACES_BACK ? turnRound(out.heading) : out.heading;
    x[index] = out.x;
    y[index] = out.y;
    heading[index] = facing;
    headings[at] = facing;
  }
}

/** Lists those who have left their frame, or whose frames are authored. It has no branch either. */
function findTurners(roster: Roster, sheet: Sheet, count: number): number {
  const { state, frame } = roster;
  const { gliders, headings, turners } = batch;
  let found = 0;
  for (let at = 0; at < count; at++) {
    const index = gliders[at];
    const hasLeft = !sheet.holds(headings[at], frame[index]);
    const isAuthored = (state[index] & AUTHORED) !== 0;
    turners[found] = at;
    found += +hasLeft | +isAuthored;
  }
  return found;
}

function turn(roster: Roster, sheet: Sheet, count: number): void {
  const { state, frame, changed } = roster;
  const { gliders, headings, turners } = batch;
  for (let turner = 0; turner < count; turner++) {
    const at = turners[turner];
    const index = gliders[at];
    const drawn = state[index] & AUTHORED ? authoredFrame(roster, sheet, at) : undefined;
    const shown = drawn ?? sheet.frameFor(headings[at], frame[index]);
    if (shown === frame[index]) continue;
    frame[index] = shown;
    changed.add(index);
  }
}

function authoredFrame(roster: Roster, sheet: Sheet, at: number): number | undefined {
  const index = batch.gliders[at];
  const course = roster.roads[index].inUse as CheckedCourse;
  authored.reversed = roster.is(index, FACES_BACK);
  return authoredAt(course, batch.distances[at], authored) && sheet.blend(authored);
}
