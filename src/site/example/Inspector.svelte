<!-- @component An example's streams on a marble timeline, with the present at the right. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { merge, timer } from 'rxjs';
  import type { Lane } from './lane.js';
  import type { Playback } from './playback.js';
  import type { Probe } from './probe.js';
  import { summarise } from './summarise.js';

  const { probe, playback }: { probe: Probe; playback: Playback } = $props();

  const SPAN = 2000;
  const MARGIN = 10;
  const CROWDED = 24;

  interface Row {
    name: string;
    count: number;
    latest: string;
    marbles: string;
    crowded: boolean;
    endings: string;
  }

  let width = $state(0);
  let rows = $state.raw<Row[]>([]);

  function draw({ name, count, latest, marbles }: Lane): Row {
    const recent = marbles
      .filter(({ time }) => playback.time - time <= SPAN)
      .map(({ kind, time }) => ({
        kind,
        x: (width - MARGIN) * (1 - (playback.time - time) / SPAN),
      }));
    const shapes = { next: 'h0', complete: 'm0 -9v18', error: 'm-6 -6l12 12m0 -12l-12 12' };
    const path = (values: boolean): string =>
      recent
        .filter(({ kind }) => (kind === 'next') === values)
        .map(({ kind, x }) => `M${x.toFixed(1)} 11${shapes[kind]}`)
        .join('');
    return {
      name,
      count,
      latest: count ? summarise(latest) : 'Nothing yet',
      marbles: path(true),
      crowded: recent.length > CROWDED,
      endings: path(false),
    };
  }

  // The timer shows what a pointer or a slider causes while the clock is paused.
  onMount(() => {
    const redraws = merge(playback.clock, timer(0, 100)).subscribe(() => {
      rows = [...probe.lanes.values()].map(draw);
    });
    return () => redraws.unsubscribe();
  });
</script>

<div class="inspector" role="group" aria-label="Emissions">
  {#each rows as { name, count, latest, marbles, crowded, endings } (name)}
    <div data-lane={name}>
      <p><b>{name}</b> <span><span data-count>{count}</span> emitted</span></p>
      <svg height="22" aria-hidden="true">
        <path class="axis" d="M0 11H{width}" />
        <path class="marbles" d={marbles} stroke-width={crowded ? 4 : 12} />
        <path class="endings" d={endings} />
      </svg>
      <samp>{latest}</samp>
    </div>
  {:else}
    <p>This example names no stream.</p>
  {/each}
  <p class="scale" bind:clientWidth={width}><span>{SPAN / 1000} s ago</span> <span>now</span></p>
</div>

<style>
  .inspector {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-3);
    padding: var(--space-4) var(--space-4) var(--space-2);
    border-top: 1px solid var(--line);
    color: var(--muted);
    font: 0.75rem/1.5 var(--font-mono);
  }

  p {
    display: flex;
    justify-content: space-between;
    margin: 0;
  }

  b {
    color: var(--ink);
  }

  svg {
    display: block;
    width: 100%;
    stroke-linecap: round;
  }

  .axis {
    stroke: var(--line-strong);
  }

  .marbles {
    stroke: var(--accent);
  }

  .endings {
    stroke: var(--ink);
    stroke-width: 2;
  }

  samp {
    display: block;
    overflow-x: clip;
    max-height: 4.5em;
    overflow-y: clip;
    font: inherit;
  }

  [data-lane]:last-of-type samp {
    height: 3em;
  }

  @media (max-width: 40rem) {
    [data-lane]:last-of-type samp {
      height: 4.5em;
    }
  }
</style>
