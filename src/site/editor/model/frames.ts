import { of } from 'rxjs';
import type { Observable } from 'rxjs';
import { createBoard, facing, routePath, segmentPath } from 'wayline';
import type { FacingOptions, Path, Pose } from 'wayline';
import { curveOf } from './curve.js';
import { amended } from './lists.js';
import { mapSpots, spacesOf } from './spots.js';
import type { Authored, Sprite, Subject, Work } from './types.js';
import { adjusted, hasPoints, withPath } from './work.js';

/** The last value of a stream that emits as soon as it is subscribed to. */
export function valueOf<T>(values$: Observable<T>): T {
  let last: T | undefined;
  values$.subscribe((value) => (last = value)).unsubscribe();
  return last as T;
}

export function authoredOf({ paths, settings }: Work, subject: Subject): Authored {
  return subject === 'board' ? settings.boardAuthored : paths[subject].authored;
}

export function setAuthored(work: Work, subject: Subject, authored: Authored): Work {
  if (subject === 'board') return adjusted(work, 'settings', { boardAuthored: authored });
  return withPath(work, subject, { ...work.paths[subject], authored });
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

function framesFor(sprite: Sprite, poses: Pose[]): number[] {
  return valueOf(of(poses).pipe(facing(facingOf(sprite)))).map(({ frame }) => frame);
}

/** The frame that the heading gives at each spot, in the order of `spotsOf`. */
export function framesFromHeading(work: Work, subject: Subject): number[] {
  return framesFor(work.sprite, posesOf(work, subject));
}

/** The same, but with none for a branch whose roads run different ways: no one frame suits it. */
export function suitedFrames(work: Work, subject: Subject): (number | undefined)[] {
  const frames: (number | undefined)[] = framesFromHeading(work, subject);
  if (subject !== 'board' || !frames.length) return frames;
  const board = createBoard(work.board);
  for (const [seg, { from, to }] of board.segments.entries()) {
    const road = segmentPath(board, seg);
    const [leaving, arriving] = framesFor(work.sprite, [road.at(0), road.at(road.length)]);
    if (frames[from] !== leaving) frames[from] = undefined;
    if (frames[to] !== arriving) frames[to] = undefined;
  }
  return frames;
}

export function withFrame<T extends { frame?: number }>(space: T, frame: number | undefined): T {
  return space.frame === frame ? space : amended(space, { frame } as Partial<T>);
}

/** Gives each spot its frame, in the order of `spotsOf`. Those beyond the list lose theirs. */
export function withFrames(
  work: Work,
  subject: Subject,
  frames: readonly (number | undefined)[],
): Work {
  return mapSpots(work, subject, (space, index) => withFrame(space, frames[index]));
}

/** Sets every frame from the heading. As corrections they change nothing; blended, they would. */
export function fillFrames(work: Work, subject: Subject): Work {
  return setAuthored(withFrames(work, subject, suitedFrames(work, subject)), subject, 'correct');
}

export function hasFrames(work: Work, subject: Subject): boolean {
  return spacesOf(work, subject).some(({ frame }) => frame !== undefined);
}
