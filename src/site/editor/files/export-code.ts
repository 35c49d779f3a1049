// TypeScript modules that run as they are, in a browser or in Node.
import { hasDetails } from '../model/curve.js';
import type { DrawnPath, Work } from '../model/types.js';
import { freeName, hasPoints } from '../model/work.js';
import { curvePart, dressingParts, importsOf, pacePart, paragraphs, piped } from './code-parts.js';
import type { Part } from './code-parts.js';
import { literal, verbatim } from './literal.js';

const CLOCK: Part = {
  code: `// Node has no animation frames, so there a timer gives the time.
const clock = 'requestAnimationFrame' in globalThis ? frameClock() : intervalClock(16);`,
  names: ['frameClock', 'intervalClock'],
};

const GEO_IMPORT = `\nimport { localPlane } from 'wayline/geo';`;

const DRAW = `// Draw your sprite here.
export const subscription = car$.subscribe(({ x, y, frame }) => console.log(x, y, frame));`;

export function pathCode(work: Work, path: DrawnPath): string {
  const { origin } = path;
  const curve = curvePart(path);
  const steps = [pacePart(work, [path]), ...dressingParts(work, path.authored)];
  if (origin) steps.push({ code: 'map(plane.toGlobe)', names: [] });
  return paragraphs(
    `import { ${origin ? 'map, of' : 'of'} } from 'rxjs';
${importsOf([curve, CLOCK, ...steps])}${origin ? GEO_IMPORT : ''}`,
    `export const title = ${literal(path.name)};`,
    origin &&
      `// The path is in metres from here. \`toGlobe\` gives each pose its \`lng\`, \`lat\` and \`bearing\`.
export const plane = localPlane(${literal(origin)});`,
    curve.declares,
    `export const path = ${curve.code};`,
    ...steps.map((step) => step.declares),
    CLOCK.code,
    `export const car$ = ${piped('of(path)', steps)};`,
    DRAW,
  );
}

/** Every path that has a point, by its name. A name that is used twice gets a number. */
function byName({ paths }: Work): [name: string, path: DrawnPath][] {
  const drawn = paths.filter(hasPoints);
  const taken = new Set(drawn.map(({ name }) => name));
  return drawn.map((path, index) => {
    const isFirst = drawn.findIndex(({ name }) => name === path.name) === index;
    const name = isFirst ? path.name : freeName(path.name, taken);
    taken.add(name);
    return [name, path];
  });
}

export function allPathsCode(work: Work): string {
  const named = byName(work);
  const paths = named.map(([, path]) => path);
  const keyed = (valueOf: (path: DrawnPath, index: number) => unknown): string =>
    literal(Object.fromEntries(named.map(([name, path], index) => [name, valueOf(path, index)])));

  const isDetailed = paths.some(({ points }) => points.some(hasDetails));
  const curves = paths.map((path) => curvePart(path, isDetailed, '  '));
  const isMixed = paths.some(({ authored }) => authored !== paths[0].authored);
  const authored = isMixed ? verbatim('authored[name]') : paths[0].authored;
  const steps = [pacePart(work, paths, '  '), ...dressingParts(work, authored)];
  const hasOrigins = paths.some(({ origin }) => origin);
  return paragraphs(
    `import { of } from 'rxjs';\n${importsOf([...curves, CLOCK, ...steps])}${hasOrigins ? GEO_IMPORT : ''}`,
    `export const title = ${literal(work.name)};`,
    curves[0].declares,
    `export const paths = ${keyed((_, index) => verbatim(curves[index].code))};`,
    `export type PathName = keyof typeof paths;`,
    hasOrigins &&
      `// These paths are in metres. A plane's \`toGlobe\` gives a pose its \`lng\`, \`lat\` and \`bearing\`.
export const planes = ${keyed(({ origin }) => origin && verbatim(`localPlane(${literal(origin)})`))};`,
    isMixed && `const authored = ${keyed((path) => path.authored)} as const;`,
    ...steps.map((step) => step.declares),
    CLOCK.code,
    `export function drive(name: PathName) {\n  return ${piped('of(paths[name])', steps, '  ')};\n}`,
    `export const car$ = drive(${literal(named[0][0])});`,
    DRAW,
  );
}

export function boardCode(work: Work): string {
  const steps = [pacePart(work, []), ...dressingParts(work, work.settings.boardAuthored)];
  const board = {
    code: 'boardRoute(board, routes$)',
    names: ['boardRoute', 'createBoard', 'walkBoard'],
  };
  return paragraphs(
    `import { Subject } from 'rxjs';\n${importsOf([board, CLOCK, ...steps])}`,
    `export const title = ${literal(work.name)};`,
    `const layout = ${literal(work.board)};`,
    'export const board = createBoard<unknown>(layout);',
    ...steps.map((step) => step.declares),
    'export const spins$ = new Subject<number>();',
    `// To let a player choose at a fork, return a Promise or an Observable of one of the exits.
const routes$ = spins$.pipe(walkBoard(board, { prefer: ({ exits }) => exits[0] }));`,
    CLOCK.code,
    `export const car$ = ${piped(board.code, steps)};`,
    DRAW,
    'spins$.next(6);',
  );
}
