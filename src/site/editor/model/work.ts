import { CAR_SIZE, carSeats, FRAMES } from '../../stage/car.js';
import { MAX_COORDINATE, times } from './numbers.js';
import type { DrawnPath, Limits, Work } from './types.js';

const SPEED = 220;

/** Limits that suit a speed: a second to reach it, and half of that to stop. */
export function limitsFor(speed: number): Limits {
  return { acceleration: speed, braking: Math.min(2 * speed, MAX_COORDINATE), cornering: speed };
}

export function blankPath(name: string): DrawnPath {
  return { name, curve: 'catmullRom', alpha: 0.5, closed: false, authored: 'blend', points: [] };
}

export function blankWork(): Work {
  return {
    name: 'Untitled',
    paths: [blankPath('Path 1')],
    board: { branches: [], segments: [] },
    sprite: { frames: FRAMES, columns: FRAMES, zero: 0, clockwise: true, width: CAR_SIZE },
    seats: carSeats().map((seat) => ({ ...seat, offset: seat.offset.map((at) => times(at, 1)) })),
    background: { x: 0, y: 0, scale: 1, opacity: 0.7 },
    settings: {
      grid: 20,
      showGrid: true,
      snap: false,
      marks: 50,
      speed: SPEED,
      cruise: false,
      ...limitsFor(SPEED),
      boardAuthored: 'blend',
    },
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

/** The name, with a number after it if it is taken. */
export function freeName(name: string, taken: ReadonlySet<string>): string {
  let free = name;
  for (let number = 2; taken.has(free); number++) free = `${name} ${number}`;
  return free;
}

/** Puts a path after the one that it was made from, under a name like that one's. */
export function withOffshoot(work: Work, index: number, path: DrawnPath): Work {
  const name = freeName(path.name, new Set(work.paths.map((each) => each.name)));
  return { ...work, paths: work.paths.toSpliced(index + 1, 0, { ...path, name }) };
}
