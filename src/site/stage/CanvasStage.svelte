<!--
@component A stage with a canvas over it, for more sprites than SVG can move. `draw` runs on a
cleared canvas, in the stage's units, whenever something it read has changed. Children are drawn
in SVG beneath, and are all that shows before scripts run.
-->
<script lang="ts">
  import { onMount } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import { Pen } from './pen.js';
  import Stage from './Stage.svelte';
  import type { StageProps } from './Stage.svelte';

  interface Props extends StageProps {
    draw: (context: CanvasRenderingContext2D, pen: Pen) => void;
  }
  const { draw, width = 640, height = 320, ...rest }: Props = $props();

  let canvas = $state<HTMLCanvasElement>();
  let shownWidth = $state(0);
  let chosenTheme = $state<string>();
  let sheetsLoaded = $state(0);

  const systemDark = new MediaQuery('prefers-color-scheme: dark');
  const context = $derived(canvas?.getContext('2d'));
  const pen = $derived(context && new Pen(context, () => sheetsLoaded++));
  const theme = $derived(`${chosenTheme} ${systemDark.current}`);

  onMount(() => {
    const root = document.documentElement;
    const observer = new MutationObserver(() => (chosenTheme = root.dataset.theme));
    observer.observe(root, { attributeFilter: ['data-theme'] });
    return () => observer.disconnect();
  });

  $effect(() => {
    if (theme) pen?.forgetColours();
  });

  $effect(() => {
    void [theme, sheetsLoaded];
    if (!canvas || !context || !pen || !shownWidth) return;
    const pixels = Math.round(shownWidth * Math.min(devicePixelRatio, 2));
    const scale = pixels / width;
    const rows = Math.round(height * scale);
    if (canvas.width !== pixels || canvas.height !== rows)
      [canvas.width, canvas.height] = [pixels, rows];

    context.save();
    context.scale(scale, scale);
    context.clearRect(0, 0, width + 1, height + 1);
    draw(context, pen);
    context.restore();
  });
</script>

<Stage {width} {height} {...rest}>
  {#snippet overlay()}
    <canvas bind:this={canvas} bind:clientWidth={shownWidth}></canvas>
  {/snippet}
</Stage>

<style>
  canvas {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    pointer-events: none;
  }
</style>
