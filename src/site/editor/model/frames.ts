import { of } from 'rxjs';
import type { Observable } from 'rxjs';
import { createBoard, facing, routePath, segmentPath } from 'wayline';
import type { FacingOptions, Path, Pose } from 'wayline';
import { curveOf } from './curve.js';
import { patched } from './lists.js';
import type { Sprite, Subject, Work } from './types.js';
import { hasPoints, withPath } from './work.js';

/** The last value of a stream that emits as soon as it is subscribed to. */
export function valueOf<T>(values$: Observable<T>): T {
  let last: T | undefined;
  values$.subscribe((value) => (last = value)).unsubscribe();
  return last as T;
}

export function facingOf({ frames, zero, clockwise }: Sprite): FacingOptions {
  return { frames, zero, clockwise };
}

/** The heading that a frame of the sheet shows. */
export function headingOf({ frames, zero, clockwise }: Sprite, frame: number): number {
  return zero + ((clockwise ? frame : -frame) * 2 * Math.PI) / frames;
}

function posesOf(work: Work, subject: Subject): Pose[] {
  const atWaypoints = (path: Path): Pose[] => path.waypoints.map((at) => path.at(at.distance));
  if (subject !== 'board') {
    return hasPoints(work.paths[subject]) ? atWaypoints(curveOf(work.paths[subject])) : [];
  }
  if (!work.board.branches.length) return [];
  const board = createBoard(work.board);
  return [
    ...board.branches.map((_, idx) => routePath(board, [{ kind: 'branch', idx }]).at(0)),
    ...board.segments.flatMap((_, seg) => atWaypoints(segmentPath(board, seg)).slice(1, -1)),
  ];
}

/** The frame that the heading gives at each spot, in the order of `spotsOf`. */
export function framesFromHeading(work: Work, subject: Subject): number[] {
  const faced = valueOf(of(posesOf(work, subject)).pipe(facing(facingOf(work.sprite))));
  return faced.map(({ frame }) => frame);
}

/** Gives each spot its frame, in the order of `spotsOf`. Those beyond the list lose theirs. */
export function withFrames(work: Work, subject: Subject, frames: readonly number[]): Work {
  let next = 0;
  const framed = <T extends { frame?: number }>(item: T): T =>
    patched([item], 0, { frame: frames[next++] } as Partial<T>)[0];

  if (subject !== 'board') {
    const path = work.paths[subject];
    return withPath(work, subject, { ...path, points: path.points.map(framed) });
  }
  const branches = work.board.branches.map(framed);
  const segments = work.board.segments.map((each) => ({ ...each, tiles: each.tiles.map(framed) }));
  return { ...work, board: { ...work.board, branches, segments } };
}
