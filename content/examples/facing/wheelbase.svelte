<script lang="ts">
  import { combineLatest, of, switchMap } from 'rxjs';
  import { arcLength, polyline, type Clock, type Pose } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { Compare, Controls, Road, Slider, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const block = polyline(
    [
      { x: 60, y: 45 },
      { x: 260, y: 45 },
      { x: 260, y: 165 },
      { x: 60, y: 165 },
    ],
    { closed: true },
  );
  let wheelbase = $state(60);

  // The wheelbase is fixed for a journey, so a change starts both buses again.
  const plan = { speed: 80, from: 130, repeat: 'loop', clock } as const;
  const buses = toStream(() => wheelbase).pipe(
    switchMap((wheelbase) =>
      combineLatest({
        snapping: of(block).pipe(arcLength(plan)),
        turning: of(block).pipe(arcLength({ ...plan, wheelbase })),
      }),
    ),
  );
</script>

{#snippet bus({ x, y, heading }: Pose, paint: string)}
  <Road path={block} width={44} />
  <g transform="translate({x} {y}) rotate({(heading * 180) / Math.PI})">
    <path d="M-24-13h10v26h-10zM14-13h10v26H14z" fill="#16201e" />
    <rect x="-34" y="-11.5" width="68" height="23" rx="5" fill={paint} />
    <rect x="-30" y="-8" width="52" height="16" rx="3" fill="#f6f4ea" />
    <path d="M-22-4h9v8h-9zM3-4h9v8H3z" fill="#c5cbc4" />
    <path d="M25-9q5 0 6 3V6q-1 3-6 3z" fill="#1d3a4a" />
  </g>
{/snippet}

<Compare>
  <Stage
    label="A bus that snaps through a right angle at each corner"
    caption="The tangent"
    verdict="wrong"
    width={320}
    height={215}
  >
    {@render bus($buses.snapping, 'var(--red)')}
  </Stage>
  <Stage
    label="A bus that swings round each corner"
    caption="With a wheelbase"
    verdict="right"
    width={320}
    height={215}
  >
    {@render bus($buses.turning, 'var(--green)')}
  </Stage>
</Compare>

<Controls>
  <Slider label="Wheelbase" bind:value={wheelbase} max={120} step={5} />
</Controls>
