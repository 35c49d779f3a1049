<!-- @component An arrow from a point `to` another, or from a pose along its heading. -->
<script lang="ts">
  import type { PointLike, Pose } from 'wayline';
  import { css } from './colour.js';
  import type { Colour } from './colour.js';
  import { degrees, toPoint } from './point.js';

  interface Props {
    from: PointLike | Pose;
    to?: PointLike;
    /** Used without `to`. */
    length?: number;
    colour?: Colour;
  }
  const { from, to, length = 40, colour = 'ink' }: Props = $props();

  const { x, y } = $derived(toPoint(from));
  const end = $derived(to && toPoint(to));
  const reach = $derived(end ? Math.hypot(end.x - x, end.y - y) : length);
  const heading = $derived(
    end ? Math.atan2(end.y - y, end.x - x) : 'heading' in from ? from.heading : 0,
  );
  const head = $derived(Math.min(8, reach));
</script>

<path
  transform="translate({x} {y}) rotate({degrees(heading)})"
  d="M0 0H{reach}l{-head} {-head / 2}v{head}L{reach} 0"
  fill={css(colour)}
  stroke={css(colour)}
  stroke-width="2"
  stroke-linecap="round"
  stroke-linejoin="round"
/>
