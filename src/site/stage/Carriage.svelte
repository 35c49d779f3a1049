<!-- @component One car of a train, seen from above, centred on a pose. -->
<script lang="ts">
  import type { Pose } from 'wayline';
  import { css } from './colour.js';
  import type { Colour } from './colour.js';
  import { degrees } from './point.js';

  const { pose, colour = 'red' }: { pose: Pose; colour?: Colour } = $props();
</script>

<g transform="translate({pose.x} {pose.y}) rotate({degrees(pose.heading)})">
  <rect x="-16" y="-8" width="32" height="16" rx="5" fill={css(colour)} stroke="var(--ink)" />
  <rect x="-10" y="-3" width="20" height="6" rx="2" fill="#fff" opacity="0.45" />
</g>
