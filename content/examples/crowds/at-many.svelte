<script lang="ts">
  import { map, scan, startWith } from 'rxjs';
  import { frameClock, parseSvgPath, type Clock } from 'wayline';
  import { CanvasStage, Controls, Line, Slider, type Pen } from '$stage';

  const { clock = frameClock() }: { clock?: Clock } = $props();
  let bunching = $state(0.8);

  const path = parseSvgPath(
    'M320 130C420 0 590 20 590 130S420 260 320 130 50 20 50 130 220 260 320 130Z',
  );
  const COUNT = 400;
  const distances = new Float64Array(COUNT);
  const out = {
    x: new Float32Array(COUNT),
    y: new Float32Array(COUNT),
    heading: new Float32Array(COUNT),
  };

  const seconds = clock.pipe(
    scan((time, delta) => time + delta, 0),
    startWith(0),
    map((time) => time / 1000),
  );

  function draw(context: CanvasRenderingContext2D, pen: Pen): void {
    // The motion is your own: here, six waves that run back through the traffic.
    for (let i = 0; i < COUNT; i++) {
      const angle = (2 * Math.PI * i) / COUNT;
      const shifted = angle + (bunching / 6) * Math.sin(6 * angle + 2 * $seconds);
      distances[i] = (path.length * shifted) / (2 * Math.PI) + 30 * $seconds;
    }
    const { x, y, heading } = path.atMany(distances, out);

    context.beginPath();
    for (let i = 0; i < COUNT; i++) {
      const [dx, dy] = [-13 * Math.sin(heading[i]), 13 * Math.cos(heading[i])];
      context.moveTo(x[i] - dx, y[i] - dy);
      context.lineTo(x[i] + dx, y[i] + dy);
    }
    context.strokeStyle = pen.colour('violet');
    context.lineWidth = 1.4;
    context.stroke();
  }
</script>

<CanvasStage
  label="Waves running through 400 marks on a figure of eight"
  height={260}
  {draw}
>
  <Line {path} width={26} opacity={0.12} />
</CanvasStage>
<Controls>
  <Slider label="Bunching" bind:value={bunching} max={1} step={0.05} />
</Controls>
