<!-- @component A railway track, with an engine and carriages that are 40 apart. -->
<script lang="ts">
  import type { Path, Pose } from 'wayline';
  import { PAINTS } from './car.js';
  import Line from './Line.svelte';

  interface Props {
    track: Path;
    engine: Pose;
    carriages: Pose[];
  }
  const { track, engine, carriages }: Props = $props();

  const on = ({ x, y, heading }: Pose): string =>
    `translate(${x} ${y}) rotate(${(heading * 180) / Math.PI})`;
</script>

<path
  d={track.toSvg()}
  fill="none"
  stroke="var(--line-strong)"
  stroke-width="22"
  stroke-dasharray="4 6"
/>
<Line path={track} colour="muted" width={13} />
<path d={track.toSvg()} fill="none" stroke="var(--ground)" stroke-width="9" />
{#each carriages as pose, i (i)}
  <g transform={on(pose)} data-carriage>
    <path d="M0 0h23" stroke="var(--ink)" stroke-width="3" />
    <rect x="-17" y="-10" width="34" height="20" rx="4" fill="var(--{PAINTS[(i + 1) % 6]})" />
    <rect x="-12" y="-5" width="24" height="10" rx="2" fill="#fff" opacity="0.35" />
  </g>
{/each}
<g transform={on(engine)}>
  <path d="M-17-10H12l9 10-9 10H-17z" fill="var(--red)" />
  <rect x="-6" y="-6" width="20" height="12" rx="5" fill="#13211e" />
  <rect x="-18" y="-11" width="14" height="22" rx="3" fill="#48565a" />
  <circle cx="8" r="3" fill="var(--marking)" />
</g>
