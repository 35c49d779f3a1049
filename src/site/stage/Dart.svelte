<!-- @component A paper dart that points along a pose's heading: a plane, a ship or a missile. -->
<script lang="ts">
  import type { Pose } from 'wayline';
  import { css } from './colour.js';
  import type { Colour } from './colour.js';
  import { degrees } from './point.js';

  interface Props {
    pose: Pose;
    /** From nose to tail. */
    size?: number;
    colour?: Colour;
    opacity?: number;
  }
  const { pose, size = 28, colour = 'blue', opacity }: Props = $props();
</script>

<g
  transform="translate({pose.x} {pose.y}) rotate({degrees(pose.heading)}) scale({size / 28})"
  {opacity}
>
  <path
    d="M15 0-12 10-7 0-12-10z"
    fill={css(colour)}
    stroke={css(colour)}
    stroke-width="2"
    stroke-linejoin="round"
  />
  <path d="M15 0-12 10-7 0z" fill="#000" opacity="0.22" />
</g>
