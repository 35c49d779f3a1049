<!-- @component A tower seen from above, in a ring that shows how far it reaches. -->
<script lang="ts">
  import type { Point } from 'wayline';
  import { css, type Colour } from './colour.js';

  const { at, range, colour }: { at: Point; range: number; colour: Colour } = $props();
</script>

<g data-tower transform="translate({at.x} {at.y})" fill={css(colour)} stroke={css(colour)}>
  <circle r={range} fill-opacity="0.1" stroke-opacity="0.5" stroke-dasharray="4 5" />
  <circle cx="2" cy="3" r="17" fill="var(--shade)" stroke="none" />
  <circle r="13" fill="var(--surface)" stroke-width="2" />
  <circle r="14" fill="none" stroke-width="6" pathLength="16" stroke-dasharray="1.2 0.8" />
  <circle r="5" />
</g>
