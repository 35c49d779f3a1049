<script lang="ts">
  import { scan, switchMap } from 'rxjs';
  import { arcLength, splinePath } from 'wayline';
  import type { Clock, Next, TravelPose } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { Choice, Controls, Dart, Dot, Handle, Line, Slider, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();
  let next = $state<Next>('keepProgress');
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
  const journey = toStream(() => next).pipe(
    switchMap((next) =>
      path.pipe(arcLength({ duration: 6000, repeat: 'loop', next, clock })),
    ),
    // Light each waypoint as it is reported, and put them out on a new lap.
    scan(
      ({ pose: before, lit }, pose) => ({
        pose,
        lit:
          pose.lap === before?.lap
            ? [...lit, ...pose.passed.map(({ index }) => index)]
            : [],
      }),
      { pose: undefined as TravelPose | undefined, lit: [] as number[] },
    ),
  );
</script>

<Stage label="A dart on a path that is resized and edited" height={230}>
  <Line path={$path} colour="blue" dashed />
  {#each $path.waypoints.slice(1) as at (at.index)}
    <Dot {at} radius={12} colour="green" hollow={!$journey.lit.includes(at.index)} />
  {/each}
  {#if $journey.pose}<Dart pose={$journey.pose} colour="red" />{/if}
  <Handle bind:at={bend} label="Waypoint 1" colour="blue" />
</Stage>
<Controls>
  <Slider label="Width" bind:value={width} min={55} max={100} unit="%" />
  <Choice label="next" bind:value={next} options={['keepProgress', 'continue']} />
</Controls>
