<script lang="ts">
  import { arcLength, splinePath, type Clock, type Path, type Pose } from 'wayline';
  import { Compare, Dot, Line, Stage, type Colour } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const FLOOR = 170;
  const points = [
    { x: 20, y: 50 },
    { x: 115, y: FLOOR },
    { x: 210, y: 80 },
    { x: 300, y: FLOOR },
  ];

  const smooth = splinePath(points);
  const sharp = splinePath(points.map((p) => ({ ...p, corner: p.y === FLOOR })));

  const travel = arcLength({ duration: 2200, repeat: 'loop', clock });
  const swooping = smooth.pipe(travel);
  const bouncing = sharp.pipe(travel);
</script>

{#snippet figure(path: Path, ball: Pose, colour: Colour)}
  <rect y={FLOOR + 9} width="320" height="21" fill="var(--grid)" />
  <Line {path} {colour} />
  {#each points as at (at)}<Dot {at} radius={3} colour="ink" />{/each}
  <Dot at={ball} radius={9} {colour} />
{/snippet}

<Compare>
  <Stage
    label="A ball that swerves before it meets the floor"
    caption="Smooth everywhere"
    verdict="wrong"
    width={320}
    height={200}
  >
    {@render figure($smooth, $swooping, 'red')}
  </Stage>
  <Stage
    label="A ball that bounces off the floor"
    caption="Corners on the floor"
    verdict="right"
    width={320}
    height={200}
  >
    {@render figure($sharp, $bouncing, 'green')}
  </Stage>
</Compare>
