<script lang="ts">
  import { map, of, scan, startWith } from 'rxjs';
  import { arcLength, facing38, parseSvgPath, type Clock, type Pose } from 'wayline';
  import { Arrow, Car, Compare, every, Road, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const road = parseSvgPath('M45 140C130 150 170 55 275 60');

  // Forward for two seconds, then in reverse for two.
  const speed = every(2000, clock).pipe(
    startWith(0),
    map((count) => (count % 2 ? -110 : 110)),
  );
  const poses = of(road).pipe(arcLength({ speed, clock }));

  const guessed = poses.pipe(
    scan((last: Pose, { x, y }: Pose) => ({
      x,
      y,
      heading: Math.atan2(y - last.y, x - last.x),
    })),
    facing38(),
  );
  const known = poses.pipe(facing38());
</script>

<Compare>
  <Stage
    label="A car that flips round when it should reverse"
    caption="From the last two positions"
    verdict="wrong"
    width={320}
    height={190}
  >
    <Road path={road} />
    <Arrow from={$guessed} length={52} colour="red" />
    <Car pose={$guessed} />
  </Stage>
  <Stage
    label="A car that reverses while facing forward"
    caption="From the path"
    verdict="right"
    width={320}
    height={190}
  >
    <Road path={road} />
    <Arrow from={$known} length={52} colour="green" />
    <Car pose={$known} colour="green" />
  </Stage>
</Compare>
