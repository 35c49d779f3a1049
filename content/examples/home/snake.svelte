<script lang="ts">
  import { merge, of, Subject, takeUntil } from 'rxjs';
  import {
    arcLength,
    followAtDistance,
    headTrail,
    parseSvgPath,
    type Clock,
    type Point,
  } from 'wayline';
  import { Dot, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  // The head wanders until the pointer takes over.
  const pointer = new Subject<Point>();
  const loop = parseSvgPath(
    'M240 120C330 10 430 40 430 120S330 230 240 120 50 40 50 120 150 230 240 120Z',
  );
  const firstLap = loop.sample({ spacing: 8 });
  const laps = of(loop).pipe(arcLength({ speed: 160, repeat: 'loop', clock }));
  const head = merge(firstLap, laps.pipe(takeUntil(pointer)), pointer);

  // #region pipe
  const trail = headTrail(head);
  const body = trail.pipe(followAtDistance({ count: 28, spacing: 11 }));
  // #endregion
</script>

<Stage
  label="A snake that follows the pointer"
  width={480}
  height={240}
  onpoint={(point) => pointer.next(point)}
>
  {#each $body.toReversed() as pose, i (i)}
    <Dot at={pose} radius={4 + i / 4} colour={i % 4 === 1 ? 'marking' : 'green'} />
  {/each}
  {#if $body.length}
    {@const { x, y, heading } = $body[0]}
    <g transform="translate({x} {y}) rotate({(heading * 180) / Math.PI})">
      <Dot at={[0, 0]} radius={13} colour="green" />
      <Dot at={[5, -5]} radius={2.5} colour="surface" />
      <Dot at={[5, 5]} radius={2.5} colour="surface" />
    </g>
  {/if}
</Stage>
