<script lang="ts">
  import { arcLength, facing38, splinePath, type Clock } from 'wayline';
  import { Car, Controls, Readout, Road, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const points = [
    { x: 150, y: 60 },
    { x: 320, y: 115 },
    { x: 510, y: 55 },
    { x: 575, y: 190 },
    { x: 440, y: 265 },
    { x: 270, y: 230 },
    { x: 85, y: 240 },
  ];

  const track = splinePath(points, { closed: true });
  const car = track.pipe(arcLength({ speed: 180, repeat: 'loop', clock }), facing38());
</script>

<Stage label="A car lapping a track">
  <Road path={$track} />
  <Car pose={$car} />
</Stage>

<Controls>
  <Readout label="x" value={$car.x} />
  <Readout label="y" value={$car.y} />
  <Readout label="heading" value={$car.heading} digits={2} width={5} />
  <Readout label="distance" value={$car.distance} />
  <Readout label="frame" value={$car.frame} />
</Controls>
