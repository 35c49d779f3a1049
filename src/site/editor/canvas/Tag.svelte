<!-- @component A few characters on a pill, above or below a point. -->
<script lang="ts">
  import type { Point } from 'wayline';
  import Pin from './Pin.svelte';

  interface Props {
    at: Point;
    text: string;
    tone: 'quiet' | 'strong' | 'fault' | 'choice';
    dy?: number;
    /** Makes it a short cut for a pointer. The keyboard needs a real button elsewhere. */
    onpress?: () => void;
  }
  const { at, text, tone, dy = -22, onpress }: Props = $props();
  const width = $derived(text.length * 6.6 + 12);

  function onpointerdown(event: PointerEvent): void {
    event.stopPropagation();
    onpress?.();
  }
</script>

<Pin {at}>
  <g class={tone} class:pressable={onpress} data-tag={tone} role="presentation" {onpointerdown}>
    <rect x={-width / 2} y={dy - 9} {width} height="18" rx="9" />
    <text y={dy + 4}>{text}</text>
  </g>
</Pin>

<style>
  rect {
    fill: var(--back, var(--surface));
  }

  text {
    fill: var(--fore, var(--muted));
    font: 600 11px var(--font-mono);
    text-anchor: middle;
    text-rendering: geometricPrecision;
  }

  .pressable {
    cursor: pointer;
    pointer-events: auto;
  }

  .strong {
    --back: var(--accent);
    --fore: var(--on-accent);
  }

  .fault {
    --back: var(--red);
    --fore: var(--on-accent);
  }

  .choice {
    --back: var(--marking);
    --fore: var(--on-marking);
  }
</style>
