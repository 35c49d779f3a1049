import { atLeast, atMost, type Row, type Suite } from '../../suite.js';

const TRIALS = new URL('trials.ts', import.meta.url);
const RIVALS = ['GSAP', 'three.js', 'curve-interpolator', 'svg-path-properties', '32-sample table'];
const [SMALL, MEDIUM, LARGE] = ['40 points', '100 points', '1,000 points'];

function row(name: string, group: string, points: number): Row {
  return {
    name,
    group,
    ours: name === 'Wayline',
    trials: {
      lookUp: (lab) => lab.inNode(TRIALS, 'lookUp', name, points),
      error: (lab) => lab.inNode(TRIALS, 'error', name, points),
      build: (lab) => lab.inNode(TRIALS, 'build', name, points),
    },
  };
}

export default {
  title: 'One path',
  order: 10,
  note:
    'Each library gets the same uniform Catmull-Rom spline through uneven points, at its default ' +
    'settings, in Node. With 40 points it is about 5,900 units long. A look-up is a position and ' +
    'a heading at a random distance. The error is the furthest that any of 5,000 positions lies ' +
    'from the true one. A build includes the first look-up, since some libraries measure on ' +
    'first use. The 32-sample table is the usual hand-written method.',
  rivals: true,
  columns: [
    { key: 'lookUp', title: 'Look-up', unit: 'ns' },
    { key: 'error', title: 'Worst error', unit: '', once: true },
    { key: 'build', title: 'Build', unit: 'ns' },
  ],
  rows: [
    ...['Wayline', ...RIVALS].map((name) => row(name, SMALL, 40)),
    row('Wayline', MEDIUM, 100),
    ...['Wayline', ...RIVALS].map((name) => row(name, LARGE, 1000)),
  ],
  targets(now) {
    const againstGsap = (column: string): number =>
      now('GSAP', column, SMALL) / now('Wayline', column, SMALL);
    const tenfold = (column: string): number =>
      now('Wayline', column, LARGE) / now('Wayline', column, MEDIUM);
    return [
      atLeast("A look-up, against GSAP's", againstGsap('lookUp'), 5, 10),
      atLeast("A build, against GSAP's", againstGsap('build'), 1, 3),
      atMost('Ten times the points: a look-up', tenfold('lookUp'), 2, 2),
      atMost('Ten times the points: a build', tenfold('build'), 13, 10),
    ];
  },
} satisfies Suite;
