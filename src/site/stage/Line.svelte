<!-- @component A line along a path, or straight through some points. -->
<script lang="ts">
  import type { Path, PointLike } from 'wayline';
  import { css } from './colour.js';
  import type { Colour } from './colour.js';
  import { toPoint } from './point.js';

  interface Props {
    path?: Path;
    points?: readonly PointLike[];
    colour?: Colour;
    width?: number;
    dashed?: boolean;
    opacity?: number;
  }
  const { path, points = [], colour = 'grey', width = 2, dashed, opacity }: Props = $props();

  const d = $derived(
    path?.toSvg() ??
      points
        .map(toPoint)
        .map(({ x, y }, i) => `${i ? 'L' : 'M'}${x} ${y}`)
        .join(''),
  );
</script>

<path
  {d}
  {opacity}
  fill="none"
  stroke={css(colour)}
  stroke-width={width}
  stroke-linecap="round"
  stroke-linejoin="round"
  stroke-dasharray={dashed ? `${2 * width} ${3 * width}` : undefined}
/>
