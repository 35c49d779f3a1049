<script lang="ts">
  import { map, pairwise, startWith, tap } from 'rxjs';
  import { catmullRom, crowd, frameClock, type Clock, type Order } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { Controls, CrowdStage, Line, Readout, Slider } from '$stage';

  const { clock = frameClock() }: { clock?: Clock } = $props();
  let count = $state(1000);

  // Six ring roads of twelve lanes each. Neighbouring roads run opposite ways.
  const lanes = Array.from({ length: 72 }, (_, i) => {
    const [road, lane] = [i % 6, Math.floor(i / 6)];
    const points = Array.from({ length: 24 }, (_, k) => {
      const angle = ((road % 2 ? k : -k) * Math.PI) / 12;
      const wave = 1 + 0.05 * Math.sin(4 * angle + road / 3);
      const radius = (42 + 24 * road + 1.5 * lane) * wave;
      return {
        x: 320 + 1.6 * radius * Math.cos(angle),
        y: 205 + radius * Math.sin(angle),
      };
    });
    return catmullRom(points, { closed: true });
  });

  // From 0 to 1, and the same on every visit.
  const scatter = (n: number): number => Math.abs(Math.sin(n) * 1e5) % 1;
  const join = (id: number): Order<number> => ({
    id,
    path: lanes[id % lanes.length],
    from: `${100 * scatter(id)}%`,
    speed: 25 + 30 * scatter(id + 0.5),
    repeat: 'loop',
  });

  // The slider's change becomes one array of orders, for the difference alone.
  const orders = toStream(() => count).pipe(
    startWith(0),
    pairwise(),
    map(([had, wanted]) =>
      Array.from({ length: Math.abs(wanted - had) }, (_, i): Order<number> =>
        wanted > had ? join(had + i) : { id: had - 1 - i, remove: true },
      ),
    ),
  );

  // Browsers round their timers, so each figure is the mean of the latest frames.
  const times = $state({ update: [] as number[], draw: [] as number[] });
  const note = (list: number[], ms: number): unknown =>
    list.push(ms) > 20 && list.shift();
  const mean = (list: number[]): number | string =>
    list.length ? list.reduce((sum, ms) => sum + ms) / list.length : '–';

  let tickedAt: number | undefined;
  const timedClock = clock.pipe(tap(() => (tickedAt = performance.now())));
  const sprites = orders.pipe(
    tap(() => (tickedAt = undefined)),
    crowd({ frames: 38, precision: 'single', clock: timedClock }),
    tap(() => {
      if (tickedAt === undefined) [times.update, times.draw] = [[], []];
      else note(times.update, performance.now() - tickedAt);
    }),
  );
</script>

<CrowdStage
  label="A crowd of cars on six ring roads"
  height={410}
  sprites={$sprites}
  size={Math.max(3.5, 17 * (1000 / count) ** 0.36)}
  ondrawn={(ms) => note(times.draw, ms)}
>
  {#each lanes.slice(36, 42) as path, i (i)}
    <Line {path} width={19} opacity={0.16} />
  {/each}
</CrowdStage>
<Controls>
  <Slider label="Sprites" bind:value={count} min={1000} max={100_000} step={1000} />
  <Readout label="Update" value={mean(times.update)} digits={2} unit="ms" width={6} />
  <Readout label="Draw" value={mean(times.draw)} digits={2} unit="ms" width={6} />
</Controls>
