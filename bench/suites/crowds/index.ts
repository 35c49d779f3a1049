import { atLeast, atMost, type Row, type Suite, type Trial } from '../../suite.js';

const TRIALS = new URL('trials.ts', import.meta.url);
const [PLAIN, QUEUED, ADDING] = ['A frame of a crowd', 'With a gap', 'Adding the movers'];

function trial(name: string, ...values: number[]): Trial {
  return (lab) => lab.inChromium(TRIALS, name, ...values);
}

function atBothSizes(name: string, ...values: number[]): Row['trials'] {
  return { small: trial(name, 10_000, ...values), large: trial(name, 100_000, ...values) };
}

export default {
  title: 'Crowds',
  order: 25,
  note:
    'The same scene. The table is what a game programmer would write by hand: typed arrays over ' +
    '1,024 exact poses at even distances, with straight lines between them. With `gap`, the ' +
    'movers fill half of the path and most are queueing. Adding is one array of orders, timed ' +
    'three times in each trial.',
  columns: [
    { key: 'small', title: '10,000', unit: 'ns' },
    { key: 'large', title: '100,000', unit: 'ns' },
    { key: 'error', title: 'Worst error', unit: '', once: true },
  ],
  rows: [
    { name: PLAIN, trials: { ...atBothSizes('plain'), error: trial('crowdError') } },
    { name: QUEUED, ours: true, trials: atBothSizes('queued') },
    {
      name: 'A frame of a sampled table',
      trials: { ...atBothSizes('table', 1024), error: trial('tableError', 1024) },
    },
    { name: ADDING, ours: true, trials: { large: trial('adding', 100_000) } },
  ],
  targets(now, before) {
    const costOfGap = (size: string): number => now(QUEUED, size) / now(PLAIN, size);
    const gainInAdding = before(ADDING, 'large') / now(ADDING, 'large');
    return [
      atMost('A gap, among 10,000', costOfGap('small'), 2, 2),
      atMost('A gap, among 100,000', costOfGap('large'), 2, 2),
      atMost('Ten times the queue', now(QUEUED, 'large') / now(QUEUED, 'small'), 13, 10),
      atLeast('Adding, if the other commit is 0.1.0', gainInAdding, 4, 10),
    ];
  },
} satisfies Suite;
