<script lang="ts">
  import {
    arcLength,
    hermite,
    turnPath,
    type Clock,
    type Knot,
    type Path,
    type Point,
    type Pose,
  } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import {
    Arrow,
    Compare,
    Controls,
    Dart,
    Dot,
    Handle,
    Line,
    Readout,
    Stage,
  } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const turnRadius = 40;
  const ends = [
    { x: 70, y: 110 },
    { x: 190, y: 170 },
  ];
  const tips = $state([
    { x: 215, y: 60 },
    { x: 105, y: 215 },
  ]);

  // Each arrow is a quarter of its velocity.
  const knots = $derived(
    ends.map(({ x, y }, i): Knot => ({
      x,
      y,
      vx: 4 * (tips[i].x - x),
      vy: 4 * (tips[i].y - y),
    })),
  );
  const poseOf = ({ x, y, vx, vy }: Knot): Pose => ({
    x,
    y,
    heading: Math.atan2(vy, vx),
  });

  const cubic = $derived(hermite(knots));
  const flyable = $derived(
    turnPath(poseOf(knots[0]), poseOf(knots[1]), { turnRadius }),
  );

  const fly = arcLength({ speed: 80, repeat: 'loop', clock });
  const onCubic = toStream(() => cubic).pipe(fly);
  const onFlyable = toStream(() => flyable).pipe(fly);

  const bends = (path: Path): (Point & { radius: number })[] =>
    path.sample({ spacing: 1 }).map(({ x, y }, distance) => {
      return { x, y, radius: 1 / Math.abs(path.curvatureAt(distance)) };
    });
  const tightest = (path: Path): number =>
    Math.min(...bends(path).map(({ radius }) => radius));
</script>

{#snippet flight(path: Path, pose: Pose)}
  <Line {path} colour="blue" width={3} />
  {#each bends(path).filter(({ radius }) => radius < 0.98 * turnRadius) as at, i (i)}
    <Dot {at} radius={4} colour="red" />
  {/each}
  {#each ends as end, i (i)}
    <Arrow from={end} to={tips[i]} colour="muted" />
    <Dot at={end} radius={4} colour="ink" />
  {/each}
  <Dart {pose} size={24} />
  <Handle bind:at={tips[0]} label="Starting velocity" />
  <Handle bind:at={tips[1]} label="Final velocity" />
{/snippet}

<Compare>
  <Stage
    label="A Hermite curve, marked red where it turns too tightly"
    caption="A Hermite curve"
    verdict="wrong"
    width={320}
    height={270}
  >
    {@render flight(cubic, $onCubic)}
  </Stage>
  <Stage
    label="A path of arcs and a line between the same two poses"
    caption="Arcs and a line"
    verdict="right"
    width={320}
    height={270}
  >
    {@render flight(flyable, $onFlyable)}
  </Stage>
</Compare>
<Controls>
  <Readout label="Least radius allowed" value={turnRadius} width={3} />
  <Readout label="Hermite" value={tightest(cubic)} width={3} />
  <Readout label="turnPath" value={tightest(flyable)} width={3} />
</Controls>
