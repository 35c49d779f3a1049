<script lang="ts">
  import { onMount } from 'svelte';
  import { arcLength, type Clock } from 'wayline';
  import { elementPath, moveElement } from 'wayline/dom';
  import { Controls, Slider } from '$stage';

  const { clock }: { clock?: Clock } = $props();
  let width = $state(90);
  let map: SVGSVGElement;
  let line: SVGRectElement;
  let badge: HTMLElement;

  onMount(() => {
    const subscription = elementPath(line)
      .pipe(arcLength({ speed: 30, repeat: 'loop', clock }))
      .subscribe(moveElement(badge, { alignTo: map, rotate: false }));
    return () => subscription.unsubscribe();
  });
</script>

<div class="scene">
  <svg bind:this={map} viewBox="0 0 160 60" width="{width}%" height="280">
    <title>A tilted loop, which an HTML badge travels round</title>
    <rect
      bind:this={line}
      x="15"
      y="14"
      width="130"
      height="32"
      rx="16"
      transform="rotate(-7 80 30)"
    />
  </svg>
  <span bind:this={badge}>HTML</span>
</div>

<Controls>
  <Slider label="Width of the SVG" bind:value={width} min={30} max={100} unit="%" />
</Controls>

<style>
  .scene {
    position: relative;
    background: var(--ground);
  }

  svg {
    display: block;
    margin: auto;
    fill: none;
    stroke: var(--green);
    stroke-width: 1.5;
  }

  span {
    position: absolute;
    top: 0;
    left: 0;
    padding: 0.1rem 0.6rem;
    border-radius: 1rem;
    background: var(--marking);
    color: var(--on-marking);
    font-size: 0.875rem;
    font-weight: 600;
  }
</style>
