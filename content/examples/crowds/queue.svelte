<script lang="ts">
  import { map, startWith } from 'rxjs';
  import { crowd, parseSvgPath, type Clock, type Order } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { Car, Controls, Dot, Line, PAINTS, Road, Stage, Toggle } from '$stage';

  const { clock }: { clock?: Clock } = $props();
  let red = $state(true);

  const road = parseSvgPath('M130 60H510a80 80 0 0 1 0 160H130a80 80 0 0 1 0-160Z');
  const STOP = 330;
  const cars = [150, 90, 170, 120, 140, 110, 160, 130, 180].map((speed, id): Order => ({
    id,
    path: road,
    speed,
    from: `${11 * id}%`,
    repeat: 'loop',
  }));

  // A car that is past the line goes on, and stops when it comes round again.
  const lights = toStream(() => red).pipe(
    map((isRed) => cars.map(({ id }) => ({ id, holdAt: isRed ? STOP : undefined }))),
  );
  const traffic = lights.pipe(startWith(cars), crowd({ gap: 50, frames: 38, clock }));

  const backToFront = $derived(
    $traffic.ids
      .map((_, i) => ({
        i,
        x: $traffic.x[i],
        y: $traffic.y[i],
        frame: $traffic.frame[i],
      }))
      .sort((a, b) => a.y - b.y),
  );
  const line = road.at(STOP + 26);
</script>

<Stage label="Nine cars on a ring road, which queue at a traffic light" height={270}>
  <Road path={road} width={36} plain />
  <Line
    points={[-16, 16].map((dy) => [line.x, line.y + dy])}
    colour="marking"
    width={4}
  />
  <Dot at={[line.x, line.y - 36]} radius={12} colour="road" />
  <Dot at={[line.x, line.y - 36]} radius={8} colour={red ? 'red' : 'green'} />
  {#each backToFront as pose (pose.i)}
    <Car {pose} colour={PAINTS[pose.i % PAINTS.length]} size={48} />
  {/each}
</Stage>
<Controls><Toggle label="Red light" bind:checked={red} /></Controls>
