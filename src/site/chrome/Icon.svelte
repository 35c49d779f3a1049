<script lang="ts">
  import { ICONS, type IconName } from './icons.js';

  const { name }: { name: IconName } = $props();
</script>

<svg viewBox="0 0 20 20" aria-hidden="true"><path d={ICONS[name]} /></svg>

<style>
  svg {
    flex: none;
    width: 1.125rem;
    height: 1.125rem;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.7;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
</style>
