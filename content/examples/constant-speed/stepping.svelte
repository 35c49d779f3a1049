<script lang="ts">
  import { scan, startWith } from 'rxjs';
  import { catmullRom, frameClock, type Clock, type Point } from 'wayline';
  import { Compare, Dot, Handle, Line, Plot, Stage, type Colour } from '$stage';

  const { clock = frameClock() }: { clock?: Clock } = $props();

  const SECONDS = 6;
  const points = $state([
    { x: 40, y: 120 },
    { x: 42, y: 70 },
    { x: 80, y: 35 },
    { x: 280, y: 50 },
    { x: 265, y: 140 },
    { x: 85, y: 150 },
  ]);
  const path = $derived(catmullRom(points, { alpha: 0, closed: true }));

  /** The textbook formula, which gives each segment an equal share of the lap. */
  function byT(share: number): Point {
    const segment = Math.floor(share * points.length);
    const t = share * points.length - segment;
    const weights = [
      -t * (1 - t) ** 2,
      2 - 5 * t ** 2 + 3 * t ** 3,
      t + 4 * t ** 2 - 3 * t ** 3,
      -(t ** 2) * (1 - t),
    ];
    const blend = (axis: 'x' | 'y'): number =>
      weights.reduce(
        (sum, weight, i) =>
          sum + (weight / 2) * points.at((segment + i - 1) % points.length)![axis],
        0,
      );
    return { x: blend('x'), y: blend('y') };
  }

  const byDistance = (share: number): Point => path.at(share * path.length);

  type Method = (share: number) => Point;
  const steps = (place: Method, count: number): Point[] =>
    Array.from({ length: count }, (_, i) => place(i / count));

  /** Measures a method's speed from the positions that it gives. */
  const speeds = (place: Method): number[] =>
    steps(place, 240).map(({ x, y }, i) => {
      const next = place(i / 240 + 1e-4);
      return Math.hypot(next.x - x, next.y - y) / (1e-4 * SECONDS);
    });

  const share = clock.pipe(
    scan((share, ms) => (share + ms / 1000 / SECONDS) % 1, 0),
    startWith(0),
  );
</script>

{#snippet figure(place: Method, colour: Colour)}
  {@const values = speeds(place)}
  <Plot label="Speed" {values} max={280} cursor={$share} {colour} />
  <Line {path} width={1} />
  {#each steps(place, 48) as at, i (i)}<Dot {at} radius={2.5} {colour} />{/each}
  {#each points.keys() as i (i)}
    <Handle bind:at={points[i]} label="Waypoint {i + 1}" />
  {/each}
  <Dot at={place($share)} radius={9} {colour} />
{/snippet}

<Compare>
  <Stage
    label="A ball that crawls between close points and races between far ones"
    caption="Equal steps of t"
    verdict="wrong"
    width={320}
    height={275}
  >
    {@render figure(byT, 'red')}
  </Stage>
  <Stage
    label="A ball that keeps one speed round the same curve"
    caption="Equal steps of distance"
    verdict="right"
    width={320}
    height={275}
  >
    {@render figure(byDistance, 'green')}
  </Stage>
</Compare>
