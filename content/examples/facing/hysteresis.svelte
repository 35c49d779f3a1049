<script lang="ts">
  import { map, range, startWith, switchMap, toArray, type Observable } from 'rxjs';
  import { facing38, type Clock, type Facing, type Pose } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { Arrow, Car, Compare, Controls, every, Plot, Slider, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const STEPS = 160;
  let hysteresis = $state(0.08);

  // A slow turn to and fro, with the tremble of a thumb on a stick.
  const poses = range(STEPS).pipe(
    map((i) => ({
      x: 160,
      y: 75,
      heading:
        0.6 - 0.3 * Math.cos((2 * Math.PI * i) / STEPS) + 0.06 * Math.sin(i * 2.3),
    })),
  );

  const record = (hysteresis: number): Observable<(Pose & Facing)[]> =>
    poses.pipe(facing38({ hysteresis }), toArray());

  const nearest = record(0);
  const held = toStream(() => hysteresis).pipe(switchMap(record));

  const step = every(50, clock).pipe(
    startWith(0),
    map((count) => count % STEPS),
  );
</script>

{#snippet figure(run: (Pose & Facing)[], colour: 'red' | 'green')}
  <Plot
    label="Frame"
    values={run.map(({ frame }) => frame)}
    min={1}
    max={6}
    cursor={$step / (STEPS - 1)}
    {colour}
  />
  <Arrow from={run[$step]} length={95} />
  <Car pose={run[$step]} {colour} size={120} />
{/snippet}

<Compare>
  <Stage
    label="A car that flickers between two frames"
    caption="Always the nearest frame"
    verdict="wrong"
    width={320}
    height={245}
  >
    {@render figure($nearest, 'red')}
  </Stage>
  <Stage
    label="A car that steps cleanly from frame to frame"
    caption="With hysteresis"
    verdict="right"
    width={320}
    height={245}
  >
    {@render figure($held, 'green')}
  </Stage>
</Compare>

<Controls>
  <Slider
    label="Hysteresis"
    bind:value={hysteresis}
    max={0.15}
    step={0.01}
    unit="rad"
  />
</Controls>
