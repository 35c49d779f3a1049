<!--
@component A stage that draws a crowd as cars, painted in turn by index. It uses instanced WebGL
or, where that is missing or lost, a 2D canvas, and says so.
-->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import CanvasStage from './CanvasStage.svelte';
  import { FRAMES, PAINTS } from './car.js';
  import { Pen } from './pen.js';
  import { SpriteBatch } from './sprite-batch.js';
  import type { Sprites } from './sprite-batch.js';
  import type { StageProps } from './Stage.svelte';

  interface Props extends StageProps {
    sprites: Sprites;
    /** The width of a frame. */
    size: number;
    /** A frame took this many milliseconds to draw. */
    ondrawn?: (ms: number) => void;
  }
  const { sprites, size, ondrawn, width = 640, height = 320, ...rest }: Props = $props();

  // The sheets' own strips are wider than some phones' largest texture.
  const CELL = 64;

  let atlas = $state<HTMLCanvasElement>();
  let batch = $state.raw<SpriteBatch>();

  onMount(() => {
    const canvas = document.createElement('canvas');
    [canvas.width, canvas.height] = [FRAMES * CELL, PAINTS.length * CELL];
    let awaited = PAINTS.length;
    const pen = new Pen(canvas.getContext('2d')!, () => {
      if (--awaited) return;
      paintAtlas(canvas, pen);
      atlas = canvas;
    });
    paintAtlas(canvas, pen);
    return () => (awaited = Infinity);
  });

  $effect(() => {
    const made = atlas && SpriteBatch.create(atlas);
    made?.canvas.addEventListener('webglcontextlost', () => (batch = undefined));
    batch = made;
    return () => made?.release();
  });

  function paintAtlas(canvas: HTMLCanvasElement, pen: Pen): void {
    canvas.getContext('2d')!.reset();
    for (const [row, paint] of PAINTS.entries()) {
      for (let frame = 0; frame < FRAMES; frame++) {
        pen.car({ x: (frame + 0.5) * CELL, y: (row + 0.5) * CELL, frame }, paint, CELL);
      }
    }
  }

  function drawOneByOne(context: CanvasRenderingContext2D, image: HTMLCanvasElement): void {
    const { count, x, y, frame } = sprites;
    const [side, half] = [size, size / 2];
    for (let i = 0; i < count; i++) {
      const [left, top] = [frame[i] * CELL, (i % PAINTS.length) * CELL];
      context.drawImage(image, left, top, CELL, CELL, x[i] - half, y[i] - half, side, side);
    }
  }

  function draw(context: CanvasRenderingContext2D): void {
    if (!atlas) return;
    const start = performance.now();
    if (batch) batch.draw(context, sprites, { width, height, size });
    else drawOneByOne(context, atlas);
    untrack(() => ondrawn?.(performance.now() - start));
  }
</script>

<CanvasStage
  {width}
  {height}
  {draw}
  caption={atlas && !batch
    ? 'WebGL 2 is not available, so this is a 2D canvas, which draws far more slowly.'
    : undefined}
  {...rest}
/>
