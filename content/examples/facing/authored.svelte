<script lang="ts">
  import { arcLength, facing38, splinePath, type Clock } from 'wayline';
  import { Car, Compare, Dot, Label, Road, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const points = [
    { x: 40, y: 55, frame: 0 },
    { x: 160, y: 52, frame: 1 },
    { x: 255, y: 80, frame: 12 },
    { x: 255, y: 155, frame: 20 },
    { x: 160, y: 183, frame: 22 },
    { x: 40, y: 180, frame: 19 },
  ];

  const plain = splinePath(points.map(({ x, y }) => ({ x, y })));
  const authored = splinePath(points);

  const travel = arcLength({ speed: 130, repeat: 'loop', clock });
  const gripping = plain.pipe(travel, facing38());
  const drifting = authored.pipe(travel, facing38());
</script>

<Compare>
  <Stage
    label="A car that follows a hairpin nose first"
    caption="From the heading"
    width={320}
    height={235}
  >
    <Road path={$plain} />
    <Car pose={$gripping} colour="blue" />
  </Stage>
  <Stage
    label="A car that slides through the hairpin sideways"
    caption="From the waypoints"
    width={320}
    height={235}
  >
    <Road path={$authored} />
    {#each points as at (at)}
      <Dot {at} radius={4} colour="marking" />
      <Label
        at={[at.x + (at.x > 200 ? 22 : 0), at.y + (at.y < 120 ? -34 : 34)]}
        text={at.frame}
      />
    {/each}
    <Car pose={$drifting} colour="orange" />
  </Stage>
</Compare>
