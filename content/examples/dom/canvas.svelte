<script lang="ts">
  import { concat, share, takeUntil } from 'rxjs';
  import { onMount } from 'svelte';
  import { arcLength, followAtDistance, svgPath, type Clock, type Pose } from 'wayline';
  import { pointerPosition } from 'wayline/dom';

  const { clock }: { clock?: Clock } = $props();
  let canvas: HTMLCanvasElement;

  function draw(beads: Pose[]): void {
    const context = canvas.getContext('2d')!;
    context.clearRect(0, 0, canvas.width, canvas.height);
    beads.forEach(({ x, y }, i) => {
      context.fillStyle = `hsl(${160 + 5 * i} 65% 48%)`;
      context.beginPath();
      context.arc(x, y, 22 - 0.6 * i, 0, 2 * Math.PI);
      context.fill();
    });
  }

  onMount(() => {
    const pointer = pointerPosition(canvas).pipe(share());
    const untilThen = svgPath(
      'M640 280C1300-320 1300 880 640 280S-20 880 640 280',
    ).pipe(arcLength({ speed: 380, repeat: 'loop', clock }), takeUntil(pointer));
    const subscription = concat(untilThen, pointer)
      .pipe(followAtDistance({ count: 24, spacing: 34 }, { whenShort: 'extend' }))
      .subscribe(draw);
    return () => subscription.unsubscribe();
  });
</script>

<canvas bind:this={canvas} width="1280" height="560">
  A string of beads that follows the pointer
</canvas>

<style>
  canvas {
    display: block;
    width: 100%;
    background: var(--ground);
    touch-action: pan-y;
  }
</style>
