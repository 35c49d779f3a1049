// What the tools see, and what they give back.
import type { Point } from 'wayline';
import type { Road } from './roads.js';
import type { End, Selected, Subject, Work } from './types.js';

export type Tool = 'select' | 'point' | 'branch' | 'join' | 'tile' | 'background';

/** A segment that has been begun, with the tiles laid so far. */
export interface Joining {
  from: number;
  tiles: Point[];
}

export interface Scene {
  work: Work;
  subject: Subject;
  tool: Tool;
  roads: readonly Road[];
  /** The selection, if it is one thing. */
  selected?: Selected;
  selection?: readonly Selected[];
  joining?: Joining;
  /** The end of the path that Draw adds to. Default: `'end'`. */
  growing?: End;
}

/** What Shift and Alt ask for, or the buttons that stand in for them. */
export interface Modifiers {
  adds: boolean;
  holdsAngle: boolean;
  breaks: boolean;
}

export interface Tap extends Partial<Modifiers> {
  at: Point;
  /** Where a new thing goes: `at`, snapped. */
  place: Point;
  reach: number;
}

/** How things stand after a tap or a command. */
export interface Outcome extends Partial<Omit<Scene, 'tool' | 'roads'>> {
  /** Why it did nothing, or what it did that may surprise. */
  advice?: string;
  /** Whether `selected` is a new point, whose handles a drag would pull out. */
  placed?: boolean;
}
