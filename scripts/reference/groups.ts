import type { Group } from '../../src/site/reference/types.js';
import type { Export } from './model.js';

type Rule = [title: string, description: string, belongs: (one: Export) => boolean];

const under =
  (...folders: string[]) =>
  ({ file }: Export): boolean =>
    folders.some((folder) => file.startsWith(`${folder}/`));

export const isSource = (one: Export): boolean => one.kind === 'function' && under('sources')(one);
export const isOperator = (one: Export): boolean =>
  one.kind === 'function' && under('operators')(one);

const RULES: Rule[] = [
  ['Sources', 'Where to go: streams of paths and trails, and of time.', isSource],
  ['Operators', 'How to go: they turn paths into poses, and add to poses.', isOperator],
  [
    'Stream values',
    'What sources and operators take and emit.',
    under(
      'sources',
      'operators',
      'stream',
      'core/travel',
      'core/cruise',
      'core/time',
      'core/facing',
      'core/trails',
      'core/steering',
      'core/crowd',
    ),
  ],
  ['Clocks', 'Where time comes from.', under('clock')],
  ['Paths', 'Measured curves, with no need of RxJS.', under('core/path', 'core/curves')],
  ['Boards', 'Graphs of tiles and branches, and walks on them.', under('core/board')],
  ['Maps', 'Lines on the globe, in metres.', under('geo')],
  ['Space', 'Curves and poses in three dimensions.', under('3d', 'core/space')],
  ['Basics', 'Points, poses, angles and errors.', under('core')],
  ['DOM', 'Elements, pointers and scrolling.', under('dom')],
  ['Svelte', 'Between runes and streams.', under('svelte')],
  ['Formats', 'Paths, points and boards from files.', under('formats')],
  ['Testing', 'Clocks and schedulers that a test controls.', under('testing')],
  ['Other', 'The rest.', () => true],
];

const isType = ({ kind }: Export): number => Number(kind === 'type');

/** Sorts exports into the groups of the index: functions first, each kind in alphabetical order. */
export function group(pages: Export[], summarise: (one: Export) => string): Group[] {
  const sorted = pages.toSorted((a, b) => isType(a) - isType(b) || a.name.localeCompare(b.name));
  return RULES.map((rule): Group => {
    const held = sorted.filter((one) => RULES.find(([, , belongs]) => belongs(one)) === rule);
    return {
      title: rule[0],
      description: rule[1],
      entries: held[0]?.entries.filter((entry) => held.every((e) => e.entries.includes(entry))),
      items: held.map((one) => ({ name: one.name, kind: one.kind, html: summarise(one) })),
    };
  }).filter(({ items }) => items.length);
}
