<script lang="ts">
  import { catmullRom } from 'wayline';
  import { Arrow, Handle, Label, Line, Stage } from '$stage';

  const points = $state([
    { x: 90, y: 235 },
    { x: 180, y: 115 },
    { x: 400, y: 90 },
    { x: 500, y: 230 },
  ]);

  const path = $derived(catmullRom(points, { alpha: 0 }));
</script>

<Stage
  label="A spline that passes each point parallel to the line between its neighbours"
  height={310}
>
  <Line {path} colour="ink" width={3} />
  {#each ['blue', 'orange'] as const as colour, i (colour)}
    {@const [before, at, after] = points.slice(i)}
    <Line points={[before, after]} {colour} width={1.5} dashed />
    <Arrow
      from={at}
      to={[at.x + (after.x - before.x) / 2, at.y + (after.y - before.y) / 2]}
      {colour}
    />
  {/each}
  {#each points.keys() as i (i)}
    <Handle bind:at={points[i]} label="Point {i}" />
    <Label at={points[i]} text="p{i}" dy={i % 3 ? -24 : 24} />
  {/each}
</Stage>
