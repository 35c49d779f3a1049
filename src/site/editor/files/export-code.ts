import { argumentsOf } from '../model/curve.js';
import type { DrawnPath, Work } from '../model/types.js';
import { literal } from './literal.js';

/** The parts of a module that dress a pose, which paths and boards share. */
function dressing({ sprite, seats }: Work): { names: string[]; seats: string; steps: string } {
  const { frames, zero, clockwise } = sprite;
  const sheet = { frames, zero: zero || undefined, clockwise: clockwise ? undefined : false };
  const face = `  facing(${literal(sheet)}),`;
  if (!seats.length) return { names: ['facing'], seats: '', steps: face };

  const paired = seats.map((seat) => ({ ...seat, offset: seat.offset.map(({ x, y }) => [x, y]) }));
  return {
    names: ['facing', 'riders', 'type Seat'],
    seats: `// An offset for each frame, for a sprite drawn ${sprite.width} wide.
const seats: Seat[] = ${literal(paired)};\n\n`,
    steps: `${face}\n  riders(seats),`,
  };
}

function imports(names: string[]): string {
  return `import { ${names.sort().join(', ')} } from 'wayline';`;
}

const DRAW = `// Draw your sprite here.
export const subscription = car$.subscribe(({ x, y, frame }) => console.log(x, y, frame));`;

export function pathCode(work: Work, path: DrawnPath): string {
  const [points, options] = argumentsOf(path);
  const { names, seats, steps } = dressing(work);
  return `import { of } from 'rxjs';
${imports(['arcLength', path.curve, ...names])}

export const title = ${literal(path.name)};

const points = ${literal(points)};

export const path = ${path.curve}(points, ${literal(options)});

${seats}export const car$ = of(path).pipe(
  arcLength({ speed: ${work.settings.speed}, repeat: 'loop' }),
${steps}
);

${DRAW}
`;
}

export function boardCode(work: Work): string {
  const { names, seats, steps } = dressing(work);
  return `import { Subject } from 'rxjs';
${imports(['arcLength', 'boardRoute', 'createBoard', 'walkBoard', ...names])}

export const title = ${literal(work.name)};

const layout = ${literal(work.board)};

export const board = createBoard<unknown>(layout);

${seats}export const spins$ = new Subject<number>();

// To let a player choose at a fork, return a Promise or an Observable of one of the exits.
const routes$ = spins$.pipe(walkBoard(board, { prefer: ({ exits }) => exits[0] }));

export const car$ = boardRoute(board, routes$).pipe(
  arcLength({ speed: ${work.settings.speed} }),
${steps}
);

${DRAW}

spins$.next(6);
`;
}
