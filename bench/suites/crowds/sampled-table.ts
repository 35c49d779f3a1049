import type { Path, Point } from 'wayline';
import { cast, TICK, type Scene } from '../movers/scenes.js';

const FRAMES = 38;

/** What a game programmer would write: poses at even distances, with straight lines between. */
export class SampledTable {
  private readonly x: Float64Array;
  private readonly y: Float64Array;
  private readonly heading: Float64Array;
  private readonly frame: Uint16Array;
  private readonly samplesPerUnit: number;
  private readonly length: number;

  constructor(path: Path, samples: number) {
    const poses = path.sample({ count: samples + 1 });
    const frameOf = (heading: number): number =>
      Math.round((heading / (2 * Math.PI) + 1) * FRAMES) % FRAMES;
    this.x = Float64Array.from(poses, ({ x }) => x);
    this.y = Float64Array.from(poses, ({ y }) => y);
    this.heading = Float64Array.from(poses, ({ heading }) => heading);
    this.frame = Uint16Array.from(this.heading, frameOf);
    this.samplesPerUnit = samples / path.length;
    this.length = path.length;
  }

  /** Movers that loop from these distances. Each takes the heading and frame of the sample behind. */
  movers(distance: Float64Array, speed: Float64Array): Scene & { pointOf(index: number): Point } {
    const count = distance.length;
    const [x, y, heading] = [0, 1, 2].map(() => new Float64Array(count));
    const frame = new Uint16Array(count);
    const step = (): void => {
      const { samplesPerUnit, length } = this;
      for (let index = 0; index < count; index++) {
        let along = distance[index] + speed[index] * (TICK / 1000);
        if (along >= length) along -= length;
        distance[index] = along;
        const place = along * samplesPerUnit;
        const sample = place | 0;
        const share = place - sample;
        x[index] = this.x[sample] + share * (this.x[sample + 1] - this.x[sample]);
        y[index] = this.y[sample] + share * (this.y[sample + 1] - this.y[sample]);
        heading[index] = this.heading[sample];
        frame[index] = this.frame[sample];
      }
    };
    return { step, xs: () => x, pointOf: (index) => ({ x: x[index], y: y[index] }) };
  }
}

export function tableScene(path: Path, samples: number, count: number): Scene {
  const movers = cast(count);
  return new SampledTable(path, samples).movers(
    Float64Array.from(movers, ({ phase }) => phase * path.length),
    Float64Array.from(movers, ({ speed }) => speed),
  );
}
