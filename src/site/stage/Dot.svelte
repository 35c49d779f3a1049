<script lang="ts">
  import type { PointLike } from 'wayline';
  import { css } from './colour.js';
  import type { Colour } from './colour.js';
  import { toPoint } from './point.js';

  interface Props {
    at: PointLike;
    radius?: number;
    colour?: Colour;
    /** Draws a ring instead. */
    hollow?: boolean;
    opacity?: number;
  }
  const { at, radius = 6, colour = 'accent', hollow, opacity }: Props = $props();

  const { x, y } = $derived(toPoint(at));
</script>

<circle
  cx={x}
  cy={y}
  r={radius}
  {opacity}
  fill={hollow ? 'none' : css(colour)}
  stroke={hollow ? css(colour) : undefined}
  stroke-width="1.5"
/>
