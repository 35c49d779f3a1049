<!-- @component Trees scattered over a stage, clear of some paths. They are the same every time. -->
<script lang="ts">
  import type { Path } from 'wayline';
  import { useStage } from './context.js';

  const { around, tries = 70 }: { around: Path | readonly Path[]; tries?: number } = $props();

  const CLEARANCE = 42;
  const { width, height } = useStage();

  // Multiples of these fill a square evenly; the sine then gathers the trees into copses.
  const trees = $derived(
    Array.from({ length: tries }, (_, i) => ({
      x: Math.round(16 + ((i * 0.7548777) % 1) * (width - 32)),
      y: Math.round(24 + ((i * 0.5698403) % 1) * (height - 40)),
      scale: 0.8 + ((i * 7) % 5) / 10,
      conifer: i % 3 === 0,
    }))
      .filter(({ x, y }) => Math.sin(x / 60) + Math.sin(y / 45 + 1) > -0.7)
      .filter((tree) => [around].flat().every((path) => path.nearest(tree).gap > CLEARANCE))
      .sort((a, b) => a.y - b.y),
  );
</script>

{#each trees as { x, y, scale, conifer }, i (i)}
  <g transform="translate({x} {y + 10}) scale({scale})">
    <ellipse cx="3" rx="10" ry="4" class="shadow" />
    <path d="M0 0v-8" class="trunk" />
    {#if conifer}
      <path d="M0-29 10-6H-10z" class="crown dark" />
      <path d="M0-29 10-6H2z" class="shade" />
    {:else}
      <circle cy="-15" r="10" class="crown" />
      <path d="M6-23A10 10 0 1 1-8-9 12 12 0 0 0 6-23" class="shade" />
    {/if}
  </g>
{/each}

<style>
  .shadow {
    fill: var(--shade);
  }

  .trunk {
    stroke: light-dark(#9a7b55, #55452f);
    stroke-width: 3;
    stroke-linecap: round;
  }

  .crown {
    fill: light-dark(#a3d18d, #2b5f43);
  }

  .dark {
    fill: light-dark(#68b58a, #1f5342);
  }

  .shade {
    fill: #04301f;
    opacity: 0.16;
  }
</style>
