<script lang="ts">
  import { catmullRom, type Path } from 'wayline';
  import {
    Compare,
    Controls,
    Dot,
    Handle,
    Label,
    Line,
    Slider,
    Stage,
    type Colour,
  } from '$stage';

  const points = $state([
    { x: 16, y: 235 },
    { x: 153, y: 45 },
    { x: 167, y: 45 },
    { x: 304, y: 235 },
  ]);
  let alpha = $state(0.5);

  const uniform = $derived(catmullRom(points, { alpha: 0 }));
  const chosen = $derived(catmullRom(points, { alpha }));

  const name = $derived({ 0: 'Uniform', 0.5: 'Centripetal', 1: 'Chordal' }[alpha]);
  const closeUp = $derived(
    `${(points[1].x + points[2].x) / 2 - 22} ${(points[1].y + points[2].y) / 2 - 27} 44 40`,
  );
</script>

{#snippet figure(path: Path, colour: Colour)}
  <Line {path} {colour} />
  <rect
    x="105"
    y="145"
    width="110"
    height="100"
    rx="6"
    fill="var(--surface)"
    stroke="var(--line)"
  />
  <svg x="105" y="145" width="110" height="100" viewBox={closeUp}>
    <Line {path} {colour} width={1} />
    <Dot at={points[1]} radius={1.6} />
    <Dot at={points[2]} radius={1.6} />
  </svg>
  <Label at={[160, 145]} dy={-10} text="Close-up" colour="muted" />
  {#each points.keys() as i (i)}
    <Handle bind:at={points[i]} label="Waypoint {i + 1}" />
  {/each}
{/snippet}

<Compare>
  <Stage
    label="A uniform spline, which ties a loop between two close points"
    caption="Uniform: alpha 0"
    verdict="wrong"
    width={320}
    height={260}
  >
    {@render figure(uniform, 'red')}
  </Stage>
  <Stage
    label="The spline through the same points at the chosen alpha"
    caption="{name ?? 'In between'}: alpha {alpha}"
    verdict={alpha < 0.5 ? undefined : 'right'}
    width={320}
    height={260}
  >
    {@render figure(chosen, 'green')}
  </Stage>
</Compare>

<Controls>
  <Slider label="Alpha" bind:value={alpha} max={1} step={0.05} />
</Controls>
