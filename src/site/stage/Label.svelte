<!-- @component Text on a stage, which stays readable however small the stage is shown. -->
<script lang="ts">
  import type { PointLike } from 'wayline';
  import { css } from './colour.js';
  import type { Colour } from './colour.js';
  import { toPoint } from './point.js';

  interface Props {
    at: PointLike;
    text: string | number;
    /** Offsets from `at`, in CSS pixels. */
    dx?: number;
    dy?: number;
    anchor?: 'start' | 'middle' | 'end';
    colour?: Colour;
  }
  const { at, text, dx = 0, dy = 0, anchor = 'middle', colour = 'ink' }: Props = $props();

  const { x, y } = $derived(toPoint(at));
</script>

<text {x} {y} dx="{dx / 12}em" dy="{dy / 12}em" text-anchor={anchor} fill={css(colour)}>
  {text}
</text>

<style>
  text {
    font: 600 calc(12 * var(--pixel, 1px)) var(--font-text);
    dominant-baseline: central;
    paint-order: stroke;
    stroke: var(--ground);
    stroke-width: 0.3em;
    stroke-linejoin: round;
    pointer-events: none;
  }
</style>
