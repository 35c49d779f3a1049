<!--
@component A path in space and its movers, drawn by three.js, which is loaded once the stage nears
the screen. Until then, without WebGL, and in the playground, it is a sketch in SVG.
-->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { Park } from './space/park.js';
  import { sketch } from './space/sketch.js';
  import type { View } from './space/view.js';
  import Stage from './Stage.svelte';
  import type { StageProps } from './Stage.svelte';

  interface Props extends StageProps, Partial<View> {
    path: View['path'];
    movers: View['movers'];
  }
  const {
    path,
    movers,
    eye,
    kind = 'coaster',
    aim = 'quaternion',
    width = 640,
    height = 300,
    ...rest
  }: Props = $props();

  let canvas = $state<HTMLCanvasElement>();
  let shownWidth = $state(0);
  let park = $state.raw<Park>();

  const view = $derived({ path, movers, eye, kind, aim });

  onMount(() => {
    const observer = new IntersectionObserver(
      async (entries) => {
        if (import.meta.env.PLAYGROUND || !entries.some((entry) => entry.isIntersecting)) return;
        observer.disconnect();
        // If it cannot be fetched, the sketch stays.
        const module = await import('./space/park.js').catch(() => undefined);
        park = module?.openPark();
      },
      { rootMargin: '200px' },
    );
    observer.observe(canvas!);
    return () => {
      observer.disconnect();
      park?.clear();
    };
  });

  $effect(() => {
    if (!canvas || !park || !shownWidth) return;
    const columns = Math.round(shownWidth * Math.min(devicePixelRatio, 2));
    if (canvas.width !== columns || canvas.dataset.drawn === undefined) {
      canvas.width = columns;
      canvas.height = Math.round((columns * height) / width);
      canvas.dataset.drawn = '';
    }
    park.draw(view, canvas);
  });
</script>

<Stage {width} {height} {...rest}>
  {#if !park}
    {@const lines = sketch(view, width, height)}
    <path fill="none" d={lines.track} stroke="var(--blue)" />
    <path fill="none" d={lines.movers} stroke="var(--red)" />
  {/if}
  {#snippet overlay()}
    <canvas bind:this={canvas} bind:clientWidth={shownWidth} class:captioned={rest.caption}
    ></canvas>
  {/snippet}
</Stage>

<style>
  path {
    stroke-width: calc(1.5 * var(--pixel));
    stroke-linejoin: round;
  }

  canvas {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    pointer-events: none;
  }

  /* A filled picture needs some air below the caption. */
  .captioned {
    clip-path: inset(var(--space-2) 0 0);
  }
</style>
