import { atLeast, atMost, type Row, type Suite } from '../../suite.js';

const TRIALS = new URL('trials.ts', import.meta.url);

function row(name: string): Row {
  const ours = name === 'Wayline';
  return {
    name,
    ours,
    trials: {
      lookUp: (lab) => lab.inNode(TRIALS, 'lookUp', name),
      error: (lab) => lab.inNode(TRIALS, 'error', name),
      ...(ours && { build: (lab) => lab.inNode(TRIALS, 'build') }),
    },
  };
}

export default {
  title: 'A track on the globe',
  order: 50,
  note:
    'A look-up is the position at a random distance along a track of 1,000 points, about 100 km ' +
    "long, in Node. turf's `along` works on a sphere and measures from the start each time, so it " +
    'has nothing to build. The error is the furthest that any of 2,000 positions lies from the ' +
    'true one on WGS84, which comes from integrating the equations of a geodesic.',
  rivals: true,
  columns: [
    { key: 'lookUp', title: 'Look-up', unit: 'ns' },
    { key: 'error', title: 'Worst error', unit: 'm', once: true },
    { key: 'build', title: 'Build', unit: 'ns' },
  ],
  rows: [row('Wayline'), row('turf')],
  targets: (now) => [
    atLeast("A look-up, against turf's", now('turf', 'lookUp') / now('Wayline', 'lookUp'), 20, 40),
    atMost('The error, in metres', now('Wayline', 'error'), 0.001, 0.001),
  ],
} satisfies Suite;
