import { atMost, type Row, type Suite } from '../../suite.js';

const TRIALS = new URL('trials.ts', import.meta.url);
const WORK = [
  { name: 'A path of 100 points', maker: 'path', size: 100 },
  { name: 'A crowd of 10,000, with ids 0, 1, 2…', maker: 'crowd', size: 10_000 },
  { name: 'A crowd of 10,000, with other ids', maker: 'crowd, scattered ids', size: 10_000 },
  { name: '100 pipes', maker: 'pipes', size: 100 },
  { name: '100 followers', maker: 'followers', size: 100 },
];

export default {
  title: 'Memory',
  order: 90,
  note: 'What stays alive after a full collection, in Node.',
  columns: [
    { key: 'small', title: 'Memory', unit: 'bytes', once: true },
    { key: 'large', title: 'At ten times the size', unit: 'bytes', once: true },
  ],
  rows: WORK.map(({ name, maker, size }): Row => ({
    name,
    ours: true,
    trials: {
      small: (lab) => lab.inNode(TRIALS, 'memory', maker, size),
      large: (lab) => lab.inNode(TRIALS, 'memory', maker, 10 * size),
    },
  })),
  targets: (now) => [
    ...WORK.map(({ name }) =>
      atMost(`${name}: tenfold`, now(name, 'large') / now(name, 'small'), 13, 10),
    ),
    ...WORK.filter(({ maker }) => maker.startsWith('crowd')).map(({ name, size }) =>
      atMost(`${name}: bytes each`, now(name, 'large') / (10 * size), 200, 100),
    ),
  ],
} satisfies Suite;
