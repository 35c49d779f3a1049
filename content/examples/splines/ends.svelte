<script lang="ts">
  import { catmullRom, type CatmullRomOptions } from 'wayline';
  import { Choice, Controls, Handle, Line, Readout, Stage } from '$stage';

  const ENDS = {
    mirror: { ends: 'mirror' },
    guide: { ends: 'guide' },
    closed: { closed: true },
  } satisfies Record<string, CatmullRomOptions>;

  const points = $state([
    { x: 110, y: 230 },
    { x: 150, y: 80 },
    { x: 320, y: 130 },
    { x: 490, y: 60 },
    { x: 540, y: 220 },
  ]);
  let ends = $state<keyof typeof ENDS>('guide');

  const path = $derived(catmullRom(points, ENDS[ends]));
</script>

<Stage label="A spline through five points, with a choice of ends" height={290}>
  {#if ends === 'guide'}
    <Line points={points.slice(0, 2)} colour="orange" width={1.5} dashed />
    <Line points={points.slice(-2)} colour="orange" width={1.5} dashed />
  {/if}
  <Line {path} colour="ink" width={3} />
  {#each points.keys() as i (i)}
    {@const guide = ends === 'guide' && (i === 0 || i === points.length - 1)}
    <Handle
      bind:at={points[i]}
      label="Point {i + 1}"
      colour={guide ? 'orange' : 'accent'}
    />
  {/each}
</Stage>

<Controls>
  <Choice label="Ends" bind:value={ends} options={['mirror', 'guide', 'closed']} />
  <Readout label="waypoints" value={path.waypoints.length} width={1} />
  <Readout label="length" value={path.length} />
</Controls>
