<script lang="ts">
  import { map, of, scan } from 'rxjs';
  import type { OperatorFunction } from 'rxjs';
  import { arcLength, catmullRom } from 'wayline';
  import type { Clock, TravelPose, Waypoint } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import {
    Compare,
    Controls,
    Dart,
    Dot,
    every,
    Label,
    Line,
    Slider,
    Stage,
  } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const REACH = 7;
  let speed = $state(110);

  const path = catmullRom(
    Array.from({ length: 13 }, (_, i) => ({
      x: 28 + 22 * i,
      y: 95 + 60 * Math.sin(i * 0.75),
    })),
  );
  const coins = path.waypoints.slice(1);

  // A struggling machine: four ticks a second.
  const slowClock = every(250, clock).pipe(map(() => 250));
  const dart = of(path).pipe(
    arcLength({ speed: toStream(() => speed), repeat: 'loop', clock: slowClock }),
  );

  /** Keeps the waypoints that `find` has found, until the next lap begins. */
  const collect = (
    find: (pose: TravelPose) => Waypoint[],
  ): OperatorFunction<TravelPose, { lap: number; taken: Set<number> }> =>
    scan(
      ({ lap, taken }, pose) => {
        // The first pose of a lap also reports the end of the lap before.
        const found = find(pose).filter(
          ({ distance }) => distance <= pose.distance + REACH,
        );
        const kept = pose.lap === lap ? taken : [];
        return {
          lap: pose.lap,
          taken: new Set([...kept, ...found.map(({ index }) => index)]),
        };
      },
      { lap: 0, taken: new Set<number>() },
    );

  const touched = dart.pipe(
    collect(({ x, y }) =>
      coins.filter((coin) => Math.hypot(coin.x - x, coin.y - y) < REACH),
    ),
  );
  const crossed = dart.pipe(collect(({ passed }) => passed));
</script>

{#snippet figure(taken: Set<number>)}
  {@const missed = coins.filter(
    (coin) => coin.distance < $dart.distance && !taken.has(coin.index),
  )}
  <Line {path} width={1.5} />
  {#each coins as coin (coin.index)}
    <Dot
      at={coin}
      radius={taken.has(coin.index) ? 2.5 : REACH}
      colour={missed.includes(coin) ? 'red' : 'yellow'}
    />
  {/each}
  <Dart pose={$dart} size={22} />
  <Label at={[16, 180]} text="Missed: {missed.length}" anchor="start" />
{/snippet}

<Compare>
  <Stage
    label="A dart that steps over some coins without taking them"
    caption="Is it close to one?"
    verdict="wrong"
    width={320}
    height={200}
  >
    {@render figure($touched.taken)}
  </Stage>
  <Stage
    label="A dart that takes every coin that it passes"
    caption="Which has it passed?"
    verdict="right"
    width={320}
    height={200}
  >
    {@render figure($crossed.taken)}
  </Stage>
</Compare>

<Controls>
  <Slider label="Speed" bind:value={speed} min={30} max={300} step={10} />
</Controls>
