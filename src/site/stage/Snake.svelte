<!-- @component A snake: a head, and its followers, nearest first. -->
<script lang="ts">
  import type { Point, Pose } from 'wayline';
  import { css } from './colour.js';
  import type { Colour } from './colour.js';
  import { degrees } from './point.js';

  interface Props {
    head: Pose;
    body: readonly Point[];
    colour?: Colour;
  }
  const { head, body, colour = 'green' }: Props = $props();
</script>

<g data-snake fill={css(colour)}>
  {#each body.toReversed() as { x, y }, i (i)}
    <circle
      cx={x}
      cy={y}
      r={3.5 + 4 * Math.sqrt(i / body.length)}
      fill={(body.length - i) % 4 ? undefined : css('marking')}
    />
  {/each}
  <g data-head transform="translate({head.x} {head.y}) rotate({degrees(head.heading)})">
    <path d="M10 0h6l3-2.5m-3 2.5 3 2.5" fill="none" stroke="var(--red)" stroke-width="1.4" />
    <ellipse rx="11.5" ry="9.5" />
    {#each [-4.5, 4.5] as cy (cy)}
      <circle cx="3" {cy} r="3.2" fill="#fff" />
      <circle cx="4" {cy} r="1.6" fill="#13211e" />
    {/each}
  </g>
</g>
