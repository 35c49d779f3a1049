<script lang="ts">
  import { shareReplay } from 'rxjs';
  import { cruise, followAtDistance, splinePath, type Clock } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { Carriage, Controls, Dot, Label, Line, Readout, Stage, Toggle } from '$stage';

  const { clock }: { clock?: Clock } = $props();
  let red = $state(false);

  const SIGNAL = 130;

  // #region pipe
  const line = splinePath(
    [
      { x: 110, y: 60, data: 'Quay' },
      { x: 370, y: 55, data: 'Market' },
      { x: 560, y: 90 },
      { x: 540, y: 230, data: 'Foundry' },
      { x: 330, y: 190 },
      { x: 170, y: 240, data: 'Orchard' },
      { x: 60, y: 160 },
    ],
    { closed: true },
  );
  const train = line.pipe(
    cruise({
      speed: 170,
      acceleration: 110,
      cornering: 130,
      stops: ({ data }) => (data ? 1500 : undefined),
      holdAt: toStream(() => (red ? SIGNAL : undefined)),
      repeat: 'loop',
      clock,
    }),
    shareReplay({ bufferSize: 1, refCount: true }),
  );
  const cars = train.pipe(followAtDistance([18, 54, 90], { whenShort: 'extend' }));
  // #endregion

  const stations = $derived($line.waypoints.filter(({ data }) => data));
  const signal = $derived($line.at(SIGNAL));
  const stop = $derived($train.waiting ?? $train.nextStop);
</script>

<Stage
  label="A metro train that calls at four stations and obeys a signal"
  height={310}
>
  <Line path={$line} colour="blue" width={8} />
  {#each stations as station (station.index)}
    <Dot at={station} radius={10} colour="ink" />
    <Dot at={station} radius={7} colour="surface" />
    <Label at={station} dy={station.y < 150 ? -18 : 24} text={station.data ?? ''} />
  {/each}
  <Line points={[signal, [signal.x, signal.y + 28]]} colour="ink" />
  <Dot at={[signal.x, signal.y + 32]} radius={8} colour={red ? 'red' : 'green'} />
  {#each $cars as pose, index (index)}
    <Carriage {pose} colour="orange" />
  {/each}
</Stage>
<Controls>
  <Toggle label="Red signal" bind:checked={red} />
  <Readout
    label="{$train.waiting ? 'Leaves' : 'Reaches'} {stop?.waypoint?.data} in"
    value={$train.held ? 'held' : (stop?.remaining ?? 0) / 1000}
    digits={1}
    unit={$train.held ? '' : 's'}
  />
</Controls>
