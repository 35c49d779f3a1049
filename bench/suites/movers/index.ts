import { atLeast, atMost, type Row, type Suite } from '../../suite.js';

const TRIALS = new URL('trials.ts', import.meta.url);
const GROUPS = {
  tweens: 'GSAP tweens',
  pipes: 'Wayline pipes',
  crowd: 'Wayline crowd',
  followers: 'Followers of one head',
};
type Scene = keyof typeof GROUPS;

const nameFor = (count: number): string => `${count.toLocaleString('en-GB')} movers`;

function rows(scene: Scene, counts: number[]): Row[] {
  return counts.map((count) => ({
    name: nameFor(count),
    group: GROUPS[scene],
    ours: scene !== 'tweens',
    trials: { frame: (lab) => lab.inChromium(TRIALS, scene, count) },
  }));
}

export default {
  title: 'Many movers',
  order: 20,
  note:
    'Each mover loops over the 40-point path at its own speed, in Chromium, with nothing drawn. ' +
    'A tween writes `x`, `y` and a rotation to a plain object. A pipe is `arcLength(), ' +
    'facing38()`, and writes `x`, `y` and a frame.',
  columns: [{ key: 'frame', title: 'A frame', unit: 'ns' }],
  rows: [
    ...rows('tweens', [1000, 10_000]),
    ...rows('pipes', [100, 1000]),
    ...rows('crowd', [10_000, 100_000, 500_000]),
    ...rows('followers', [100, 1000]),
  ],
  targets(now, before) {
    const frame = (scene: Scene, count: number, read = now): number =>
      read(nameFor(count), 'frame', GROUPS[scene]);
    const againstTweens = (scene: Scene, count: number): number =>
      frame('tweens', count) / frame(scene, count);
    const gain = (scene: Scene, count: number): number =>
      frame(scene, count, before) / frame(scene, count);
    const tenfold = (scene: Scene, count: number): number =>
      frame(scene, 10 * count) / frame(scene, count);
    return [
      atLeast("A crowd of 10,000, against GSAP's tweens", againstTweens('crowd', 10_000), 15, 40),
      atLeast("1,000 pipes, against GSAP's tweens", againstTweens('pipes', 1000), 1, 3),
      atLeast('A crowd of 10,000, if the other commit is 0.1.0', gain('crowd', 10_000), 1.5, 2),
      atLeast('A crowd of 500,000, likewise', gain('crowd', 500_000), 1.25, 2),
      atLeast('1,000 pipes, likewise', gain('pipes', 1000), 1.25, 1.8),
      atMost('Ten times the crowd', tenfold('crowd', 10_000), 13, 10),
      atMost('Ten times the pipes', tenfold('pipes', 100), 13, 10),
      atMost('Ten times the followers', tenfold('followers', 100), 13, 10),
    ];
  },
} satisfies Suite;
