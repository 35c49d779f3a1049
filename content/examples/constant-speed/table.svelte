<script lang="ts">
  import { scan, startWith } from 'rxjs';
  import { bezier, frameClock, type Clock, type Point } from 'wayline';
  import {
    Compare,
    Controls,
    Dot,
    Line,
    Plot,
    Slider,
    Stage,
    type Colour,
  } from '$stage';

  const { clock = frameClock() }: { clock?: Clock } = $props();

  const SECONDS = 4;
  let chords = $state(8);

  const controls = [
    { x: 30, y: 150 },
    { x: 20, y: -10 },
    { x: 130, y: 10 },
    { x: 295, y: 140 },
  ];
  const path = bezier(controls);

  function byT(t: number): Point {
    const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t ** 2 * (1 - t), t ** 3];
    const blend = (axis: 'x' | 'y'): number =>
      weights.reduce((sum, weight, i) => sum + weight * controls[i][axis], 0);
    return { x: blend('x'), y: blend('y') };
  }
  const gap = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

  // The usual table: the distance to each sample, adding up the chords between them.
  const samples = $derived(
    Array.from({ length: chords + 1 }, (_, i) => byT(i / chords)),
  );
  const table = $derived.by(() => {
    let sum = 0;
    return samples.map((sample, i) => (sum += gap(sample, samples[i - 1] ?? sample)));
  });

  function byTable(share: number): Point {
    const distance = share * table[chords];
    const row = table.findLastIndex((start, i) => i < chords && start <= distance);
    const within = (distance - table[row]) / (table[row + 1] - table[row]);
    return byT((row + within) / chords);
  }

  const byPath = (share: number): Point => path.at(share * path.length);

  type Method = (share: number) => Point;
  const speeds = (place: Method): number[] =>
    Array.from(
      { length: 400 },
      (_, i) => gap(place(i / 400), place((i + 1) / 400)) * (400 / SECONDS),
    );

  const share = clock.pipe(
    scan((share, ms) => (share + ms / 1000 / SECONDS) % 1, 0),
    startWith(0),
  );
</script>

{#snippet figure(place: Method, colour: Colour)}
  {@const values = speeds(place)}
  <Plot label="Speed" {values} min={60} max={130} cursor={$share} {colour} />
  <Line {path} />
  <Dot at={place($share)} radius={8} {colour} />
{/snippet}

<Compare>
  <Stage
    label="A ball placed by a table of chords, whose speed is a saw-tooth"
    caption="A table of {chords} chords"
    verdict="wrong"
    width={320}
    height={265}
  >
    {@render figure(byTable, 'red')}
    <Line points={samples} colour="red" width={1} />
    {#each samples as at, i (i)}<Dot {at} radius={2.5} colour="red" />{/each}
  </Stage>
  <Stage
    label="A ball placed by a measured path, whose speed is level"
    caption="A fit to a tolerance"
    verdict="right"
    width={320}
    height={265}
  >
    {@render figure(byPath, 'green')}
  </Stage>
</Compare>

<Controls>
  <Slider label="Chords" bind:value={chords} min={3} max={48} />
</Controls>
