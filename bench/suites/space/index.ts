import { atLeast, type Row, type Suite } from '../../suite.js';

const TRIALS = new URL('trials.ts', import.meta.url);
const OURS = ['Wayline, upright', 'Wayline, transport'];

function row(name: string): Row {
  return {
    name,
    ours: OURS.includes(name),
    trials: {
      lookUp: (lab) => lab.inNode(TRIALS, 'lookUp', name),
      error: (lab) => lab.inNode(TRIALS, 'error', name, 'position'),
      swerve: (lab) => lab.inNode(TRIALS, 'error', name, 'forward'),
      build: (lab) => lab.inNode(TRIALS, 'build', name),
    },
  };
}

export default {
  title: 'A path in space',
  order: 40,
  note:
    'Both libraries get the same closed, centripetal Catmull-Rom spline through 40 uneven points ' +
    'in space, at their default settings, in Node. A look-up is at a random distance: in Wayline ' +
    'a new pose with its `up` and quaternion, and in three.js `getPointAt` and `getTangentAt` ' +
    'into vectors that are reused. The errors are the worst of 5,000 positions, in units, and of ' +
    'their directions, in radians. A build includes the first look-up.',
  rivals: true,
  columns: [
    { key: 'lookUp', title: 'Look-up', unit: 'ns' },
    { key: 'error', title: 'Position error', unit: '', once: true },
    { key: 'swerve', title: 'Direction error', unit: '', once: true },
    { key: 'build', title: 'Build', unit: 'ns' },
  ],
  rows: [...OURS, 'three.js'].map(row),
  targets: (now) =>
    OURS.map((name) => {
      const ratio = now('three.js', 'lookUp') / now(name, 'lookUp');
      return atLeast(`${name}: a pose, against three.js`, ratio, 3, 3);
    }),
} satisfies Suite;
