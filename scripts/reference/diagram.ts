import { motionScheduler } from 'wayline/testing';
import type { Diagram, Marble, MarbleLane } from '../../src/site/reference/types.js';
import { codeBlock } from '../site/highlight.js';
import { readSource } from '../site/source.js';
import { scenes } from './scenes.js';
import type { Bench } from './scenes.js';

const SCENES = 'scripts/reference/scenes.ts';

const round = (part: unknown): string =>
  String(typeof part === 'number' ? Math.round(part * 10) / 10 : part);

/** Runs an operator's scene on a test scheduler, and notes what each of its lanes emits. */
export async function drawDiagram(operator: string): Promise<Diagram> {
  const scene = scenes[operator];
  if (!scene) throw new Error(`${operator} needs a marble diagram, in ${SCENES}.`);

  const scheduler = motionScheduler();
  const lanes: MarbleLane[] = [];
  const lane: Bench['lane'] = (name, shows, stream, label) => {
    const marbles: Marble[] = [];
    const note = (kind: Marble['kind'], lines: unknown[] = []): void => {
      marbles.push({ time: scheduler.now(), kind, lines: lines.map(round) });
    };
    lanes.push({ name, shows, marbles });
    stream.subscribe({
      next: (value) => note('value', [label ? label(value) : value].flat()),
      complete: () => note('complete'),
      error: (error) => note('error', [error]),
    });
    return stream;
  };
  const caption = scheduler.run(({ hot }) => scene({ hot, lane }));

  const failure = lanes.flatMap(({ marbles }) => marbles).find(({ kind }) => kind === 'error');
  if (failure) throw new Error(`The diagram of ${operator} failed with ${failure.lines[0]}`);
  return { lanes, caption, html: await codeBlock(readSource(SCENES, operator), 'ts') };
}
