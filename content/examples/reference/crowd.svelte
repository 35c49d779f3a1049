<script lang="ts">
  import { of } from 'rxjs';
  import { crowd, parseSvgPath, type Clock, type Order } from 'wayline';
  import { CanvasStage, Line, PAINTS, type Pen } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const rings = [30, 45, 60, 75, 90].map((r) =>
    parseSvgPath(
      `M130 ${110 - r}h380a${r} ${r} 0 0 1 0 ${2 * r}h-380a${r} ${r} 0 0 1 0 ${-2 * r}z`,
    ),
  );
  const orders = Array.from({ length: 400 }, (_, id): Order => {
    const speed = 40 + ((id * 37) % 90);
    return { id, path: rings[id % 5], from: `${id / 4}%`, speed, repeat: 'loop' };
  });

  const movers = of(orders).pipe(crowd({ clock }));

  function draw(_: CanvasRenderingContext2D, pen: Pen): void {
    const { count, x, y } = $movers;
    for (let i = 0; i < count; i++) pen.dot({ x: x[i], y: y[i] }, 3.5, PAINTS[i % 5]);
  }
</script>

<CanvasStage label="400 movers on five rings, from one stream" height={220} {draw}>
  {#each rings as path (path)}<Line {path} colour="grey" width={1} />{/each}
</CanvasStage>
