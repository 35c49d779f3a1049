<script lang="ts">
  import { merge, of, Subject, takeUntil } from 'rxjs';
  import {
    arcLength,
    followAtDistance,
    headTrail,
    leash,
    parseSvgPath,
    type Clock,
    type Point,
  } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { Compare, Controls, Slider, Snake, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();
  let spacing = $state(13);

  // The head wanders until the pointer takes over.
  const pointer = new Subject<Point>();
  const slalom = parseSvgPath(
    'M280 190C280 250 40 260 40 190V70a30 30 0 0 1 60 0v80a30 30 0 0 0 60 0V70a30 30 0 0 1 60 0v20a30 30 0 0 0 30 30q30 0 30 70z',
  );
  const firstLap = slalom.sample({ spacing: 4 });
  const laps = of(slalom).pipe(arcLength({ speed: 130, repeat: 'loop', clock }));
  const head = merge(firstLap, laps.pipe(takeUntil(pointer)), pointer);

  const followers = { count: 24, spacing: toStream(() => spacing) };
  const trail = headTrail(head, { minStep: 3, length: 640 });
  const rope = trail.pipe(leash(followers));
  const body = trail.pipe(followAtDistance(followers));

  const stage = { width: 320, height: 260, onpoint: (at: Point) => pointer.next(at) };
</script>

{#snippet truePath()}
  <path d={$trail.toSvg()} fill="none" stroke="var(--grey)" stroke-width="1.5" />
{/snippet}

<Compare>
  <Stage
    label="A snake that cuts corners as it follows the pointer"
    caption="Each follows the one before"
    verdict="wrong"
    {...stage}
  >
    {@render truePath()}
    <Snake head={$trail.head} body={$rope} colour="red" />
  </Stage>
  <Stage
    label="A snake that goes where the pointer went"
    caption="All follow the trail"
    verdict="right"
    {...stage}
  >
    {@render truePath()}
    <Snake head={$trail.head} body={$body} />
  </Stage>
</Compare>
<Controls><Slider label="Spacing" bind:value={spacing} min={6} max={26} /></Controls>
