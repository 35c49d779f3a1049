<script lang="ts">
  import { switchMap } from 'rxjs';
  import { arcLength, facing, svgPath, type Clock } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { Choice, Controls, Dart, Line, Readout, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();
  let frames = $state(8);

  const path = svgPath(
    'M320 110C420 10 560 40 560 110S420 210 320 110 80 40 80 110s140 100 240 0z',
  );
  const pose = path.pipe(arcLength({ speed: 120, repeat: 'loop', clock }));
  const sprite = toStream(() => frames).pipe(
    switchMap((frames) => pose.pipe(facing({ frames }))),
  );
</script>

<Stage label="A dart that can face only a few ways" height={220}>
  <Line path={$path} colour="blue" dashed />
  <!-- The dart stands in for a sheet: it is drawn as its frame would be. -->
  <Dart
    pose={{ ...$sprite, heading: ($sprite.frame / frames) * 2 * Math.PI }}
    size={44}
    colour="red"
  />
</Stage>
<Controls>
  <Choice label="Frames" bind:value={frames} options={[4, 8, 16]} />
  <Readout label="Frame" value={$sprite.frame} digits={0} />
</Controls>
