<script lang="ts">
  import { catmullRom } from 'wayline';
  import {
    Arrow,
    Controls,
    Dot,
    Label,
    Line,
    Readout,
    Slider,
    Stage,
    Toggle,
  } from '$stage';

  const points = [
    { x: 100, y: 200 },
    { x: 170, y: 65 },
    { x: 330, y: 125 },
    { x: 500, y: 60 },
    { x: 540, y: 205 },
  ];
  let distance = $state(240);
  let closed = $state(false);

  const path = $derived(catmullRom(points, { closed }));
  const pose = $derived(path.at(distance));
</script>

<Stage label="The pose at a chosen distance along a path" height={280}>
  <Line {path} width={3} />
  {#each path.waypoints as waypoint (waypoint.index)}
    <Dot at={waypoint} radius={4} colour="ink" />
    <Label
      at={waypoint}
      text={Math.round(waypoint.distance)}
      dy={waypoint.index % 2 ? -16 : 18}
    />
  {/each}
  <Arrow from={pose} length={56} colour="blue" />
  <Dot at={pose} radius={8} colour="blue" />
</Stage>

<Controls>
  <Slider label="Distance" bind:value={distance} min={-200} max={1400} step={5} />
  <Toggle label="Closed" bind:checked={closed} />
  <Readout label="x" value={pose.x} width={3} />
  <Readout label="y" value={pose.y} width={3} />
  <Readout label="heading" value={pose.heading} digits={2} width={5} />
</Controls>
