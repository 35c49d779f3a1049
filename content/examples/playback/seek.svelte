<script lang="ts">
  import { concat, NEVER, of, scan, Subject } from 'rxjs';
  import { flushSync } from 'svelte';
  import { arcLength, catmullRom, facing38, type Clock, type Distance } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { Button, Car, Controls, Dot, Label, Road, Stage, Toggle } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const road = catmullRom([
    { x: 55, y: 140, data: 'Depot' },
    { x: 180, y: 85, data: 'Mill' },
    { x: 320, y: 140, data: 'Bridge' },
    { x: 460, y: 90, data: 'Church' },
    { x: 585, y: 135, data: 'Harbour' },
  ]);
  let skipping = $state(false);

  const seek = new Subject<Distance>();
  const skip = toStream(() => skipping);

  // A source that stays open keeps the journey open to a seek after it has arrived.
  const car = concat(of(road), NEVER).pipe(
    arcLength({ speed: 40, seek, skip, clock }),
    facing38(),
  );

  const reported = car.pipe(
    scan(
      (stops, { distance, passed }) =>
        distance ? [...stops, ...passed.map(({ index }) => index)] : [],
      [] as number[],
    ),
  );

  function rewind(): void {
    skipping = false;
    // The stream hears of the change with Svelte's effects.
    flushSync();
    seek.next(0);
  }
</script>

<Stage
  label="A car passing four stops, which light up as they are reported"
  height={200}
>
  <Road path={road} width={34} />
  {#each road.waypoints.slice(1) as { x, y, index, data = '' } (index)}
    {@const lit = $reported.includes(index)}
    <Dot at={[x, y - 38]} radius={8} colour={lit ? 'green' : 'grey'} hollow={!lit} />
    <Label at={[x, y - 46]} dy={-10} text={data} />
  {/each}
  <Car pose={$car} colour="orange" size={54} />
</Stage>

<Controls>
  <Button onclick={() => seek.next('60%')}>Seek to 60%</Button>
  <Button onclick={rewind}>Seek to 0</Button>
  <Toggle label="Skip" bind:checked={skipping} />
</Controls>
