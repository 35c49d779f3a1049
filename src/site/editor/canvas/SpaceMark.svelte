<!-- @component A tile, or with `idx` a branch. A stop is a red square, and an end is ringed. -->
<script lang="ts">
  import type { Space } from 'wayline';

  const { space, width, idx }: { space: Space; width: number; idx?: number } = $props();
  const isTile = $derived(idx === undefined);
  const r = $derived(isTile ? 7 : 13);
  const fill = $derived(space.stop ? '#ff7563' : isTile ? '#e9efe6' : 'var(--marking)');
</script>

<g
  data-space={isTile ? 'tile' : 'branch'}
  transform="translate({space.x} {space.y}) scale({width / 36})"
>
  {#if space.end}<circle r={r + 4} stroke="var(--green)" stroke-width="3" />{/if}
  <rect x={-r} y={-r} width={2 * r} height={2 * r} rx={space.stop ? 2 : r} {fill} />
  {#if !isTile}<text y="4.5">{idx}</text>{/if}
</g>

<style>
  rect {
    stroke: var(--on-marking);
  }

  text {
    fill: var(--on-marking);
    font: 700 13px var(--font-mono);
    text-anchor: middle;
    text-rendering: geometricPrecision;
  }
</style>
