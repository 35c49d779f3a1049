<!-- @component A board's roads, tiles and branches. Stops are red and ends are ringed. -->
<script lang="ts">
  import { segmentPath } from 'wayline';
  import type { Board, Space } from 'wayline';
  import { css } from './colour.js';
  import type { Colour } from './colour.js';
  import Road from './Road.svelte';

  const { board, width = 36 }: { board: Board; width?: number } = $props();

  const paths = $derived(board.segments.map((_, seg) => segmentPath(board, seg)));
  const tiles = $derived(board.segments.flatMap(({ tiles }) => tiles));
</script>

{#snippet mark({ x, y, stop, end }: Space, radius: number, colour: Colour | undefined)}
  {@const fill = stop ? css('red') : colour ? css(colour) : '#e9efe6'}
  <circle cx={x} cy={y} r={radius} {fill} />
  {#if end}<circle
      cx={x}
      cy={y}
      r={radius + width / 9}
      fill="none"
      stroke={fill}
      stroke-width={width / 16}
    />{/if}
{/snippet}

<Road path={paths} {width} plain />
{#each tiles as tile, i (i)}{@render mark(tile, width / 6, undefined)}{/each}
{#each board.branches as branch, i (i)}{@render mark(branch, width / 4, 'marking')}{/each}
