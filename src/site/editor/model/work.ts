import { CAR_SIZE, carSeats, FRAMES } from '../../stage/car.js';
import { times } from './numbers.js';
import type { DrawnPath, Work } from './types.js';

export function blankPath(name: string): DrawnPath {
  return { name, curve: 'catmullRom', alpha: 0.5, closed: false, points: [] };
}

export function blankWork(): Work {
  return {
    name: 'Untitled',
    paths: [blankPath('Path 1')],
    board: { branches: [], segments: [] },
    sprite: { frames: FRAMES, columns: FRAMES, zero: 0, clockwise: true, width: CAR_SIZE },
    seats: carSeats().map((seat) => ({ ...seat, offset: seat.offset.map((at) => times(at, 1)) })),
    background: { x: 0, y: 0, scale: 1, opacity: 0.7 },
    settings: { grid: 20, snap: false, marks: 50, speed: 220 },
    images: {},
  };
}

export function hasPoints({ points }: DrawnPath): boolean {
  return points.length > 0;
}

/** Whether nothing is drawn or loaded. */
export function isBlank({ paths, board, images }: Work): boolean {
  return !paths.some(hasPoints) && !board.branches.length && !images.background && !images.sprite;
}

export function withPath(work: Work, index: number, path: DrawnPath): Work {
  return { ...work, paths: work.paths.with(index, path) };
}

/** Changes some fields of one of the work's groups of settings. */
export function adjusted<Key extends 'sprite' | 'background' | 'settings' | 'images'>(
  work: Work,
  key: Key,
  patch: Partial<Work[Key]>,
): Work {
  return { ...work, [key]: { ...work[key], ...patch } };
}

export function addPath(work: Work): Work {
  const names = new Set(work.paths.map(({ name }) => name));
  let number = work.paths.length + 1;
  while (names.has(`Path ${number}`)) number++;
  return { ...work, paths: [...work.paths, blankPath(`Path ${number}`)] };
}

export function removePath(work: Work, index: number): Work {
  const rest = { ...work, paths: work.paths.toSpliced(index, 1) };
  return rest.paths.length ? rest : addPath(rest);
}
