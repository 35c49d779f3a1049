// Puts what an import found into the work.
import type { Board } from 'wayline';
import { decade, tidy } from '../model/numbers.js';
import { setSpriteWidth } from '../model/sprite-edits.js';
import type { DrawnPath, Subject, Work } from '../model/types.js';
import { boxAround, extremesOf } from '../model/view.js';
import { adjusted, hasPoints, isBlank } from '../model/work.js';

/** The settings that are in the work's units. */
const MEASURES = ['grid', 'marks', 'speed', 'acceleration', 'braking', 'cornering'] as const;

export interface Adopted {
  work: Work;
  subject: Subject;
}

/** Adds paths after those that have points. */
export function adoptPaths(work: Work, paths: readonly DrawnPath[]): Adopted {
  const kept = work.paths.filter(hasPoints);
  return scaled(work, { work: { ...work, paths: [...kept, ...paths] }, subject: kept.length });
}

export function adoptBoard(work: Work, board: Board): Adopted {
  return scaled(work, { work: { ...work, board }, subject: 'board' });
}

/** A first shape in metres or degrees would be lost under a car 64 wide, so the car gives way. */
function scaled(before: Work, { work, subject }: Adopted): Adopted {
  const subjects = subject === 'board' ? [subject] : [...work.paths.keys()];
  const box = boxAround(subjects.flatMap((each) => extremesOf(work, each)));
  const cars = box ? Math.max(box.width, box.height) / work.sprite.width : 0;
  if (!isBlank(before) || cars < 1e-9 || (cars > 5 && cars < 100)) return { work, subject };

  const step = decade(cars / 12);
  const scale = (value: number): number => tidy(value * Math.round(cars / 12 / step) * step);
  const settings = Object.fromEntries(MEASURES.map((key) => [key, scale(work.settings[key])]));
  return {
    work: adjusted(setSpriteWidth(work, scale(work.sprite.width)), 'settings', settings),
    subject,
  };
}
