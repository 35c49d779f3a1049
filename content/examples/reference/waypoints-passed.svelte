<script lang="ts">
  import { startWith } from 'rxjs';
  import { arcLength, splinePath, waypointsPassed, type Clock } from 'wayline';
  import { Dart, Dot, Label, Line, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const stops = [
    { x: 90, y: 130, data: 'Harbour' },
    { x: 250, y: 55, data: 'Mill' },
    { x: 540, y: 80, data: 'Castle' },
    { x: 390, y: 180, data: 'Market' },
  ];
  const path = splinePath(stops, { closed: true });
  const pose = path.pipe(arcLength({ speed: 160, repeat: 'loop', clock }));
  const latest = pose.pipe(waypointsPassed(), startWith(stops[0]));
</script>

<Stage label="Each stop lights up as the dart passes it" height={220}>
  <Line path={$path} colour="grey" dashed />
  {#each stops as stop (stop)}
    {@const lit = stop.data === $latest.data}
    <Dot at={stop} radius={lit ? 11 : 6} colour={lit ? 'green' : 'grey'} />
    <Label at={stop} text={stop.data} dy={-24} />
  {/each}
  <Dart pose={$pose} colour="red" />
</Stage>
