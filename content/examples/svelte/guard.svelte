<script lang="ts" module>
  import { arcLength, svgPath, type Clock, type Pose } from 'wayline';
  import { fromStream, toStream, type StreamState } from 'wayline/svelte';

  const gate = { x: 500, y: 130 };
  const beat = svgPath('M70 170C190 20 300 260 570 100');

  // This class could stand as it is in guard.svelte.ts.
  class Guard {
    speed = $state(120);
    readonly pose: StreamState<Pose>;

    constructor(clock?: Clock) {
      const speed = toStream(() => this.speed);
      this.pose = fromStream(
        beat.pipe(arcLength({ speed, repeat: 'pingPong', clock })),
      );
    }

    get isAtGate(): boolean {
      const { x, y } = this.pose.current;
      return Math.hypot(x - gate.x, y - gate.y) < 80;
    }
  }
</script>

<script lang="ts">
  import { Controls, Dart, Dot, Label, Line, Slider, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();
  const guard = new Guard(clock);
  const colour = $derived(guard.isAtGate ? 'red' : 'green');
</script>

<Stage label="A guard patrolling past a gate" height={260}>
  <Dot at={gate} radius={80} {colour} opacity={0.15} />
  <Label
    at={{ x: gate.x, y: 80 }}
    text={guard.isAtGate ? 'Guarded' : 'Clear'}
    {colour}
  />
  <Line path={$beat} colour="grey" dashed />
  <Dart pose={guard.pose.current} />
</Stage>

<Controls>
  <Slider label="Speed" bind:value={guard.speed} max={400} />
</Controls>
