// Frames turn with the road that they were set on.
import { reverseSegment } from './board-edits.js';
import { authoredOf, framesFromHeading, hasFrames, suitedFrames, withFrame } from './frames.js';
import { gap, wrapped } from './numbers.js';
import { reversePath } from './path-edits.js';
import type { Outcome } from './scene.js';
import { mapSpots, spacesOf, spotsOf } from './spots.js';
import type { DrawnPoint, Subject, Work } from './types.js';
import { withPath } from './work.js';

/** For a spot's index after an edit, its index before; or nothing, to leave its frame alone. */
type Source = (index: number) => number | undefined;

/** Sets frames as far from the heading as they were `before`: to the other side, if `mirrored`. */
export function carryFrames(
  before: Work,
  after: Work,
  subject: Subject,
  sourceOf: Source,
  mirrored = false,
): Work {
  if (!hasFrames(after, subject)) return after;
  const old = framesFromHeading(before, subject);
  const now = framesFromHeading(after, subject);
  return mapSpots(after, subject, (space, index) => {
    const source = sourceOf(index);
    if (source === undefined || space.frame === undefined) return space;
    const correction = (space.frame - old[source]) * (mirrored ? -1 : 1);
    return withFrame(space, wrapped(now[index] + correction, after.sprite.frames));
  });
}

/** Turns frames to face the other way. Blended ones turn by half the sheet, as `facing` turns them. */
function turnRound(before: Work, after: Work, subject: Subject, sourceOf: Source): Work {
  if (authoredOf(after, subject) === 'correct')
    return carryFrames(before, after, subject, sourceOf);
  const { frames } = after.sprite;
  return mapSpots(after, subject, (space, index) => {
    if (sourceOf(index) === undefined || space.frame === undefined) return space;
    return withFrame(space, wrapped(space.frame + Math.floor(frames / 2), frames));
  });
}

/** Reverses a path, and its frames with it. */
export function reversed(work: Work, subject: number): Work {
  const path = work.paths[subject];
  const count = path.points.length;
  const sourceOf: Source = (index) => (path.closed ? (count - index) % count : count - 1 - index);
  return turnRound(work, withPath(work, subject, reversePath(path)), subject, sourceOf);
}

/** Reverses a segment, and its frames with it. A branch that other roads share cannot face both ways. */
export function reversedSegment(work: Work, seg: number): Outcome {
  const { segments } = work.board;
  const { from, to, tiles } = segments[seg];
  const spots = spotsOf(work, 'board');
  const isEnd = (idx: number): boolean => idx === from || idx === to;
  const isShared = (idx: number): boolean =>
    isEnd(idx) &&
    segments.some((other, at) => at !== seg && (other.from === idx || other.to === idx));
  const sourceOf: Source = (index) => {
    const spot = spots[index];
    if (spot.kind === 'branch') return isEnd(index) && !isShared(index) ? index : undefined;
    const isOnRoad = spot.kind === 'tile' && spot.seg === seg;
    return isOnRoad ? index + tiles.length - 1 - 2 * spot.ti : undefined;
  };

  const turned = turnRound(
    work,
    { ...work, board: reverseSegment(work.board, seg) },
    'board',
    sourceOf,
  );
  const cleared = mapSpots(turned, 'board', (space, index) =>
    isShared(index) ? withFrame(space, undefined) : space,
  );
  const advice = 'A branch that other roads share has lost its frame, and follows the heading.';
  return {
    work: cleared,
    selected: { kind: 'segment', seg },
    advice: cleared === turned ? undefined : advice,
  };
}

/**
 * Where frames correct the heading, those that agreed with it before an edit are made to agree
 * after it. Otherwise moving a point would turn each of them into a correction.
 */
export function followHeadings(before: Work, after: Work): Work {
  const sheetChanged = before.sprite !== after.sprite;
  const changedIn = (work: Work, other: Work): Subject[] => {
    const paths = [...work.paths.keys()].filter(
      (at) => sheetChanged || !other.paths.includes(work.paths[at]),
    );
    const all: Subject[] = sheetChanged || work.board !== other.board ? [...paths, 'board'] : paths;
    return all.filter(
      (subject) => authoredOf(work, subject) === 'correct' && hasFrames(work, subject),
    );
  };

  // An edit may renumber spots, or pass them to another path, so they are known by what they hold.
  const agreed = new Map<string, boolean>();
  for (const subject of changedIn(before, after)) {
    const frames = suitedFrames(before, subject);
    for (const [index, space] of spacesOf(before, subject).entries()) {
      agreed.set(keyOf(space), space.frame === frames[index]);
    }
  }
  if (!agreed.size) return after;
  return changedIn(after, before).reduce(
    (work, subject) => refill(before, work, subject, agreed),
    after,
  );
}

function keyOf({ x, y, frame }: DrawnPoint): string {
  return `${x} ${y} ${frame}`;
}

function refill(before: Work, after: Work, subject: Subject, agreed: Map<string, boolean>): Work {
  const frames = suitedFrames(after, subject);
  const existed = subject === 'board' || subject < before.paths.length;
  const old = existed ? spacesOf(before, subject) : [];
  return mapSpots(after, subject, (space, index) => {
    if (space.frame === undefined) return space;
    const was = old.length === frames.length ? old[index] : undefined;
    const onlyMoved = was && gap(was, space) > 0 && was.frame === space.frame;
    const didAgree = agreed.get(keyOf(space)) ?? (onlyMoved && agreed.get(keyOf(was)));
    return didAgree ? withFrame(space, frames[index]) : space;
  });
}
