/** One library on one geometry. */
export interface CurveResult {
  name: string;
  points: number;
  lookUpNs: number;
  buildNs: number;
  /** In the path's units. */
  error: number;
}

/** The cost of something at one size, and at ten times that. */
export interface Pair {
  name: string;
  sizes: [number, number];
  values: [number, number];
}

export interface Results {
  machine: string;
  curves: CurveResult[];
  /** Nanoseconds a frame, in Chromium. */
  frames: Pair[];
  /** Nanoseconds, in Node. */
  growth: Pair[];
  /** Bytes kept alive, in Node. */
  memory: Pair[];
}

/** A ratio within one run, against what the project holds itself to. */
export interface Target {
  work: string;
  measured: number;
  unit: '×' | 'bytes';
  better: 'higher' | 'lower';
  must: number;
  aim: number;
}

export function targetsOf({ curves, frames, growth, memory }: Results): Target[] {
  const find = <T extends { name: string }>(list: T[], name: string): T =>
    list.find((entry) => entry.name === name) as T;
  const at = (list: Pair[], name: string, size: number): number => {
    const { sizes, values } = find(list, name);
    return values[sizes.indexOf(size)];
  };
  const small = curves.filter(({ points }) => points === 40);
  const [ours, theirs] = [find(small, 'Wayline'), find(small, 'GSAP')];
  const againstTweens = (name: string, count: number): number =>
    at(frames, 'tweens', count) / at(frames, name, count);

  const faster = (work: string, measured: number, must: number, aim: number): Target => {
    return { work, measured, unit: '×', better: 'higher', must, aim };
  };
  const tenfold = (work: string, { values }: Pair, must = 13, aim = 10): Target => {
    return { work, measured: values[1] / values[0], unit: '×', better: 'lower', must, aim };
  };
  const perMover = (work: string, name: string): Target => {
    const measured = at(memory, name, 100_000) / 100_000;
    return { work, measured, unit: 'bytes', better: 'lower', must: 200, aim: 100 };
  };
  return [
    faster("A look-up, against GSAP's", theirs.lookUpNs / ours.lookUpNs, 5, 10),
    faster("A crowd of 10,000, against GSAP's tweens", againstTweens('crowd', 10_000), 15, 40),
    faster("1,000 pipes, against GSAP's tweens", againstTweens('pipes', 1000), 1, 3),
    faster("Building a 40-point path, against GSAP's", theirs.buildNs / ours.buildNs, 1, 3),
    tenfold('Ten times the points: a look-up', find(growth, 'lookUp'), 2, 2),
    tenfold('Ten times the points: building', find(growth, 'build')),
    tenfold('Ten times the points: memory', find(memory, 'path')),
    tenfold('Ten times the crowd: time', find(frames, 'crowd')),
    tenfold('Ten times the crowd: memory', find(memory, 'crowd')),
    tenfold('Ten times the pipes: time', find(frames, 'pipes')),
    tenfold('Ten times the pipes: memory', find(memory, 'pipes')),
    tenfold('Ten times the followers: time', find(frames, 'followers')),
    tenfold('Ten times the followers: memory', find(memory, 'followers')),
    perMover('A mover in a crowd, with ids 0, 1, 2…', 'crowd'),
    perMover('A mover in a crowd, with other ids', 'crowd, scattered ids'),
  ];
}

export function verdictOf({ measured, better, must, aim }: Target): 'aim met' | 'met' | 'missed' {
  const meets = (bound: number): boolean =>
    better === 'higher' ? measured >= bound : measured <= bound;
  return meets(aim) ? 'aim met' : meets(must) ? 'met' : 'missed';
}
