<script lang="ts">
  import { catmullRom, type Point } from 'wayline';
  import { Controls, Handle, Line, Readout, Slider, Stage } from '$stage';

  const points = $state([
    { x: 50, y: 180 },
    { x: 170, y: 65 },
    { x: 370, y: 185 },
    { x: 590, y: 70 },
  ]);
  let spacing = $state(18);

  const path = $derived(catmullRom(points));
  const sleepers = $derived(path.sample({ spacing }));

  const rail = (side: number): Point[] =>
    path.sample({ count: 150 }).map(({ x, y, heading }) => ({
      x: x - side * Math.sin(heading),
      y: y + side * Math.cos(heading),
    }));
</script>

<Stage label="A railway with evenly spaced sleepers" height={250}>
  <Line {path} width={46} opacity={0.2} />
  {#each sleepers as { x, y, heading }, i (i)}
    <rect
      x="-3.5"
      y="-17"
      width="7"
      height="34"
      rx="1.5"
      fill="#a9774b"
      transform="translate({x} {y}) rotate({(heading * 180) / Math.PI})"
    />
  {/each}
  <Line points={rail(-10)} colour="ink" width={2.5} />
  <Line points={rail(10)} colour="ink" width={2.5} />
  {#each points.keys() as i (i)}
    <Handle bind:at={points[i]} label="Waypoint {i + 1}" />
  {/each}
</Stage>

<Controls>
  <Slider label="Spacing" bind:value={spacing} min={10} max={60} />
  <Readout label="poses" value={sleepers.length} />
</Controls>
