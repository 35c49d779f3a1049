import { atMost, type Row, type Suite } from '../../suite.js';

const TRIALS = new URL('trials.ts', import.meta.url);

const tick = (name: string): Row => ({
  name: `A tick of ${name}`,
  trials: { time: (lab) => lab.inChromium(TRIALS, 'tick', name) },
});
const plan = (points: number): Row => ({
  name: `Planning ${points.toLocaleString('en-GB')} points`,
  trials: { time: (lab) => lab.inNode(TRIALS, 'plan', points) },
});

export default {
  title: 'Cruising',
  order: 30,
  note:
    'A tick is the cost for one of 1,000 movers that loop over the 40-point path, in Chromium, ' +
    'with nothing after the pace. `cruise` has limits on acceleration and cornering. Planning is ' +
    'done once for a path and its limits, and is timed in Node. The last row is the time that a ' +
    'further mover takes to start, with the plan already made.',
  columns: [{ key: 'time', title: 'Time', unit: 'ns' }],
  rows: [
    tick('arcLength'),
    tick('cruise'),
    plan(100),
    plan(1000),
    {
      name: 'Joining a plan of 1,000 points',
      trials: { time: (lab) => lab.inNode(TRIALS, 'join', 1000) },
    },
  ],
  targets: (now) => {
    const ratio = (over: string, under: string): number => now(over, 'time') / now(under, 'time');
    return [
      atMost('A tick, against arcLength', ratio('A tick of cruise', 'A tick of arcLength'), 2, 2),
      atMost('Ten times the points', ratio('Planning 1,000 points', 'Planning 100 points'), 13, 10),
    ];
  },
} satisfies Suite;
