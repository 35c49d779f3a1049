<!-- @component An enemy, with the hits that it can still take on its back. -->
<script lang="ts">
  import type { Pose } from 'wayline';
  import { css, type Colour } from './colour.js';

  const { pose, health, colour }: { pose: Pose; health: number; colour: Colour } = $props();
</script>

<g data-beetle transform="translate({pose.x} {pose.y})">
  <g transform="rotate({(pose.heading * 180) / Math.PI})">
    <path d="M-7-10 5 10M-1-11v22M5-10-7 10" stroke="#e9efe6" stroke-linecap="round" />
    <circle cx="8" r="4" fill="#e9efe6" />
    <ellipse cx="-1" rx="10" ry="8" fill={css(colour)} />
  </g>
  <text fill="var(--surface)">{health}</text>
</g>

<style>
  text {
    font: 700 10px var(--font-text);
    text-anchor: middle;
    dominant-baseline: central;
  }
</style>
