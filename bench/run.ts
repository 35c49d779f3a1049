// npm run bench: prints the results. With -- --save, it also writes those that the manual shows.
import { writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { openLab } from './measure.js';
import { targetsOf, verdictOf, type CurveResult, type Pair, type Results } from './results.js';

const ROUNDS = 5;
const NAMES = [
  'Wayline',
  'GSAP',
  'three.js',
  'curve-interpolator',
  'svg-path-properties',
  '32-sample table',
];

const lab = openLab();
const round = (value: number): number => Number(value.toPrecision(4));

/**
 * The best of each job over the rounds, which run forward and backward in turn. On a shared
 * machine a neighbour can slow a whole trial by half, and nothing can speed one up.
 */
async function race(
  jobs: (() => number | Promise<number>)[],
  rounds: number = ROUNDS,
): Promise<number[]> {
  const times = jobs.map((): number[] => []);
  for (let turn = 0; turn < rounds; turn++) {
    const order = turn % 2 ? [...jobs.keys()].reverse() : [...jobs.keys()];
    for (const index of order) times[index].push(await jobs[index]());
    process.stderr.write('.');
  }
  return times.map((list) => round(Math.min(...list)));
}

async function tenfold(
  smaller: Record<string, number>,
  measure: (name: string, size: number) => number | Promise<number>,
  rounds: number = ROUNDS,
): Promise<Pair[]> {
  const entries = Object.entries(smaller);
  const values = await race(
    entries.flatMap(([name, size]) => [() => measure(name, size), () => measure(name, 10 * size)]),
    rounds,
  );
  return entries.map(([name, size], index) => ({
    name,
    sizes: [size, 10 * size],
    values: [values[2 * index], values[2 * index + 1]],
  }));
}

const curves: CurveResult[] = [];
for (const points of [40, 1000]) {
  const lookUps = await race(NAMES.map((name) => () => lab.inNode('lookUp', name, points)));
  const builds = await race(NAMES.map((name) => () => lab.inNode('build', name, points)));
  NAMES.forEach((name, index) => {
    const error = round(lab.inNode('error', name, points));
    curves.push({ name, points, lookUpNs: lookUps[index], buildNs: builds[index], error });
  });
}
const frames = await tenfold(
  { crowd: 10_000, pipes: 100, tweens: 1000, followers: 100 },
  (name, count) => lab.inChromium(name, count),
);
const growth = await tenfold({ lookUp: 100, build: 100 }, (trial, points) =>
  lab.inNode(trial, 'Wayline', points),
);
const memory = await tenfold(
  { path: 100, crowd: 10_000, 'crowd, scattered ids': 10_000, pipes: 100, followers: 100 },
  (name, size) => lab.inNode('memory', name, size),
  1,
);

const machine = `${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${process.platform}; Node ${process.versions.node}, Chromium ${lab.chromiumVersion}`;
const results: Results = { machine, curves, frames, growth, memory };
console.log(`\n${machine}`);
console.table(curves);
for (const [title, pairs] of Object.entries({ 'ns a frame': frames, ns: growth, bytes: memory })) {
  console.table(
    pairs.flatMap(({ name, sizes, values }) =>
      sizes.map((size, at) => ({ name, size, [title]: values[at] })),
    ),
  );
}
console.table(
  targetsOf(results).map((target) => {
    const { work, measured, unit, must, aim } = target;
    return {
      work,
      measured: `${measured.toFixed(1)} ${unit}`,
      must,
      aim,
      verdict: verdictOf(target),
    };
  }),
);
if (process.argv.includes('--save')) writeFileSync('bench/results.json', JSON.stringify(results));
