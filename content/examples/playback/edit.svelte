<script lang="ts">
  import { scan, shareReplay } from 'rxjs';
  import { arcLength, splinePath, type Clock } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { Controls, Dart, Dot, Handle, Line, Slider, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();
  let width = $state(100);
  let bend = $state({ x: 200, y: 50 });

  const across = (x: number): number => 40 + (x - 40) * (width / 100);
  const path = splinePath(
    toStream(() => [
      { x: 40, y: 170 },
      { x: bend.x, y: bend.y },
      { x: across(420), y: 180 },
      { x: across(600), y: 70 },
    ]),
  );
  const lap = { duration: 6000, repeat: 'loop', clock } as const;
  const byDistance = path.pipe(arcLength({ ...lap, next: 'continue' }));
  const byShare = path.pipe(
    arcLength({ ...lap, next: 'keepProgress' }),
    shareReplay({ bufferSize: 1, refCount: true }),
  );

  // The last waypoint that was reported. The end's puts the lights out for a new lap.
  const reported = byShare.pipe(
    scan((last, { passed }) => (passed.at(-1)?.index ?? last) % 3, 0),
  );
</script>

<Stage label="Two darts on a path that is resized and edited" height={230}>
  <Line path={$path} colour="blue" dashed />
  {#each $path.waypoints.slice(1) as at (at.index)}
    <Dot {at} radius={22} colour="green" opacity={at.index <= $reported ? 0.6 : 0.12} />
  {/each}
  <Dart pose={$byDistance} colour="red" size={36} />
  <Dart pose={$byShare} colour="green" size={24} />
  <Handle bind:at={bend} label="Waypoint 1" colour="blue" />
</Stage>
<Controls>
  <Slider label="Width" bind:value={width} min={55} max={100} unit="%" />
</Controls>
