// A path or the board as a Svelte component, which is what the playground runs.
import { FRAMES } from '../../stage/car.js';
import { authoredOf } from '../model/frames.js';
import { roadWidth } from '../model/hit.js';
import { tidy } from '../model/numbers.js';
import type { DrawnPath, Subject, Work } from '../model/types.js';
import { boxAround, centreOf, extremesOf, grown } from '../model/view.js';
import type { Box } from '../model/view.js';
import { curvePart, dressingParts, importsOf, pacePart, paragraphs, piped } from './code-parts.js';
import type { Part } from './code-parts.js';
import { literal } from './literal.js';

const STAGE = { width: 640, height: 400 };

/** What differs between a path's component and the board's. */
interface Course extends Part {
  rxjs: string;
  /** The kit's component that draws it. */
  kit: string;
  markup: string;
  /** The stream of paths. */
  source: string;
}

function pathCourse(work: Work, path: DrawnPath): Course {
  const curve = curvePart(path);
  return {
    ...curve,
    code: `const path = ${curve.code};`,
    rxjs: 'of',
    kit: 'Road',
    markup: `<Road {path} width={${tidy(roadWidth(work))}} />`,
    source: 'of(path)',
  };
}

function boardCourse(work: Work): Course {
  return {
    code: `const layout = ${literal(work.board)};
const board = createBoard<unknown>(layout);

// A spin every two seconds, and a toss at each fork.
const spins = timer(0, 2000).pipe(map(() => 1 + Math.floor(Math.random() * 6)));
const routes = spins.pipe(
  walkBoard(board, { prefer: ({ exits }) => exits[Math.floor(Math.random() * exits.length)] }),
);`,
    names: ['boardRoute', 'createBoard', 'walkBoard'],
    rxjs: 'map, timer',
    kit: 'BoardMap',
    markup: `<BoardMap {board} width={${tidy(roadWidth(work))}} />`,
    source: 'boardRoute(board, routes)',
  };
}

/** A sheet of the user's own would not fit in a link, so a dart stands in for it. */
function moverOf({ images, sprite, seats }: Work): { kit: string[]; markup: string[] } {
  const size = `size={${sprite.width}}`;
  const isCar = !images.sprite && sprite.frames === FRAMES;
  const kit = [isCar ? 'Car' : 'Dart'];
  const markup = [`<${kit[0]} pose={$car} ${size} />`];
  if (!seats.length) return { kit, markup };
  return {
    kit: [...kit, 'Peg'],
    markup: [...markup, `{#each $car.riders as rider}<Peg at={rider} ${size} />{/each}`],
  };
}

/** The SVG transform that fits the drawing to the stage. */
function fitting(work: Work, subject: Subject): string {
  const box = grown(boxAround(extremesOf(work, subject)) as Box, work.sprite.width);
  const scale = Math.min(STAGE.width / box.width, STAGE.height / box.height);
  const { x, y } = centreOf(box);
  const middle = `${STAGE.width / 2} ${STAGE.height / 2}`;
  return `translate(${middle}) scale(${scale.toPrecision(3)}) translate(${tidy(-x)} ${tidy(-y)})`;
}

export function playgroundCode(work: Work, subject: Subject): string {
  const paths = subject === 'board' ? [] : [work.paths[subject]];
  const course = paths.length ? pathCourse(work, paths[0]) : boardCourse(work);
  const steps = [pacePart(work, paths), ...dressingParts(work, authoredOf(work, subject))];
  const mover = moverOf(work);
  const script = paragraphs(
    `import { ${course.rxjs} } from 'rxjs';
${importsOf([course, ...steps, { code: '', names: ['type Clock'] }])}
import { ${[course.kit, ...mover.kit, 'Stage'].sort().join(', ')} } from '$stage';`,
    'const { clock }: { clock?: Clock } = $props();',
    course.declares,
    course.code,
    ...steps.map((step) => step.declares),
    `const car = ${piped(course.source, steps)};`,
  );
  return `<script lang="ts">
${script.replace(/^(?=.)/gm, '  ')}</script>

<Stage label="A drawing from the editor" width={${STAGE.width}} height={${STAGE.height}}>
  <g transform="${fitting(work, subject)}">
    ${course.markup}
    {#if $car}
      ${mover.markup.join('\n      ')}
    {/if}
  </g>
</Stage>
`;
}
