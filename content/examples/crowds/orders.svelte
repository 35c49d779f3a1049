<script lang="ts">
  import { map, tap } from 'rxjs';
  import {
    crowd,
    turnPath,
    type Clock,
    type CrowdFrame,
    type Order,
    type Point,
    type Pose,
  } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { CanvasStage, Choice, Controls, Dot, Readout, type Pen } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const COUNT = 600;
  const polar = (radius: number, angle: number): Point => ({
    x: 320 + radius * Math.cos(angle),
    y: 170 + radius * Math.sin(angle),
  });
  const formations = {
    sunflower: (i: number) => polar(6.2 * Math.sqrt(i + 0.5), 2.39996 * i),
    ranks: (i: number) => ({ x: 86 + 12 * Math.floor(i / 15), y: 86 + 12 * (i % 15) }),
    waves: (i: number) => ({
      x: 24 + 8 * (i % 75),
      y: 75 + 27 * Math.floor(i / 75) + 40 * Math.sin((i % 75) / 7),
    }),
  };
  let formation = $state<keyof typeof formations>('sunflower');

  // Nobody is removed, so each mover's index stays equal to its id.
  let latest: CrowdFrame | undefined;
  const parked = new Uint8Array(COUNT);
  const poseOf = (i: number): Pose =>
    latest
      ? { x: latest.x[i], y: latest.y[i], heading: latest.heading[i] }
      : { ...formations.ranks(i), heading: -Math.PI / 2 };

  const orders = toStream(() => formations[formation]).pipe(
    tap(() => parked.fill(0)),
    map((place) =>
      Array.from({ length: COUNT }, (_, id): Order => {
        const path = turnPath(poseOf(id), place(id), { turnRadius: 20 });
        return { id, path, speed: 90, next: 'restart' };
      }),
    ),
  );
  const movers = orders.pipe(
    crowd({ clock }),
    tap((frame) => {
      latest = frame;
      for (const index of frame.arrived) parked[index] = 1;
    }),
  );

  function draw(_: CanvasRenderingContext2D, pen: Pen): void {
    const { count, x, y } = $movers;
    for (let i = 0; i < count; i++)
      pen.dot({ x: x[i], y: y[i] }, 3.5, parked[i] ? 'green' : 'orange');
  }
</script>

<CanvasStage label="Six hundred dots that change formation" height={340} {draw}>
  {#each { length: COUNT }, i (i)}
    <Dot at={formations[formation](i)} radius={1.5} colour="grey" />
  {/each}
</CanvasStage>
<Controls>
  <Choice
    label="Formation"
    bind:value={formation}
    options={['sunflower', 'ranks', 'waves']}
  />
  <Readout
    label="Moving"
    value={$movers.count - parked.reduce((sum, one) => sum + one)}
  />
</Controls>
