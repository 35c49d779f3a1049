<script lang="ts">
  import { map } from 'rxjs';
  import { arcLength, polyline, splinePath } from 'wayline';
  import type { Clock, Path, TravelPose } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { Arrow, Compare, Dart, Handle, Line, Plot, Stage, type Colour } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const points = $state([
    { x: 30, y: 140 },
    { x: 95, y: 40 },
    { x: 165, y: 130 },
    { x: 230, y: 50 },
    { x: 290, y: 90 },
  ]);
  const shapes = toStream(() => points);

  const lines = shapes.pipe(map((list) => polyline(list)));
  const curve = splinePath(shapes);

  const travel = arcLength({ duration: 5000, repeat: 'loop', clock });
  const onLines = lines.pipe(travel);
  const onCurve = curve.pipe(travel);

  const headings = (path: Path): number[] =>
    path.sample({ count: 200 }).map(({ heading }) => heading);
</script>

{#snippet figure(path: Path, pose: TravelPose, colour: Colour)}
  <Plot
    label="Heading"
    values={headings(path)}
    min={-2}
    max={2}
    cursor={pose.progress}
    digits={2}
    {colour}
  />
  <Line {path} {colour} />
  {#each points.keys() as i (i)}
    <Handle bind:at={points[i]} label="Waypoint {i + 1}" />
  {/each}
  <Arrow from={pose} length={42} />
  <Dart {pose} {colour} size={22} />
{/snippet}

<Compare>
  <Stage
    label="A dart snapping round at each point of a zigzag"
    caption="Straight lines"
    verdict="wrong"
    width={320}
    height={260}
  >
    {@render figure($lines, $onLines, 'red')}
  </Stage>
  <Stage
    label="A dart turning smoothly through the same points"
    caption="A spline"
    verdict="right"
    width={320}
    height={260}
  >
    {@render figure($curve, $onCurve, 'green')}
  </Stage>
</Compare>
