<!-- @component Shows which way a stretch of road runs, between two spaces near its middle. -->
<script lang="ts">
  import type { Path } from 'wayline';

  const { path, width }: { path: Path; width: number } = $props();
  const { x, y, heading } = $derived.by(() => {
    const next = Math.floor(path.waypoints.length / 2);
    return path.at((path.waypoints[next - 1].distance + path.waypoints[next].distance) / 2);
  });
</script>

<g transform="translate({x} {y}) rotate({(heading * 180) / Math.PI}) scale({width / 36})">
  <path d="M-2-6 3 0-2 6" stroke="var(--road)" stroke-width="5" />
  <path d="M-2-6 3 0-2 6" stroke="var(--marking)" stroke-width="2.5" />
</g>
