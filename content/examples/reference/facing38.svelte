<script lang="ts">
  import { arcLength, facing38, svgPath, type Clock } from 'wayline';
  import { Car, Controls, Readout, Road, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const path = svgPath(
    'M320 110C420 10 560 40 560 110S420 210 320 110 80 40 80 110s140 100 240 0z',
  );
  const car = path.pipe(arcLength({ speed: 140, repeat: 'loop', clock }), facing38());
</script>

<Stage label="A car showing the frame for its heading" height={220}>
  <Road path={$path} />
  <Car pose={$car} />
</Stage>
<Controls><Readout label="Frame" value={$car.frame} digits={0} /></Controls>
