<script lang="ts">
  import { combineLatest, scan, startWith, Subject, switchMap } from 'rxjs';
  import {
    frameClock,
    headTrail,
    steer,
    type Clock,
    type Pose,
    type Trail,
  } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import {
    Button,
    Choice,
    Compare,
    Controls,
    Dart,
    Handle,
    Slider,
    Stage,
  } from '$stage';

  const { clock = frameClock() }: { clock?: Clock } = $props();
  let target = $state({ x: 150, y: 140 });
  let speed = $state(140);
  let degrees = $state(150);
  let onArrival = $state<'stop' | 'continue'>('stop');

  const from = { x: 135, y: 105, heading: 0 };
  const turnRate = $derived((degrees * Math.PI) / 180);

  // Wrong: on each tick, turn toward the target as far as the limit allows.
  function turnToward(pose: Pose, ms: number): Pose {
    const [dx, dy] = [target.x - pose.x, target.y - pose.y];
    const [step, limit] = [(speed * ms) / 1000, (turnRate * ms) / 1000];
    if (Math.hypot(dx, dy) <= step) return { ...pose, ...target };
    const off = Math.atan2(dy, dx) - pose.heading;
    const shorter = Math.atan2(Math.sin(off), Math.cos(off));
    const heading = pose.heading + Math.min(Math.max(shorter, -limit), limit);
    return {
      x: pose.x + step * Math.cos(heading),
      y: pose.y + step * Math.sin(heading),
      heading,
    };
  }
  const naive = clock.pipe(scan(turnToward, from), startWith(from));

  const presses = new Subject<void>();
  const launches = combineLatest([
    toStream(() => onArrival),
    presses.pipe(startWith(undefined)),
  ]);
  const circling = launches.pipe(switchMap(() => headTrail(naive, { length: 420 })));
  const homing = launches.pipe(
    switchMap(([onArrival]) => {
      const missile = toStream(() => target).pipe(
        steer({
          from,
          speed: toStream(() => speed),
          turnRate: toStream(() => turnRate),
          onArrival,
          clock,
        }),
      );
      return headTrail(missile, { length: 420 });
    }),
  );
</script>

{#snippet chase(trail: Trail, colour: 'red' | 'green')}
  <path
    d={trail.toSvg()}
    fill="none"
    stroke="var(--{colour})"
    stroke-width="2.5"
    opacity="0.5"
  />
  <Dart pose={trail.head} {colour} />
  <Handle bind:at={target} label="Target" colour="blue" />
{/snippet}

<Compare>
  <Stage
    label="A missile that circles a near target for ever"
    caption="Turning toward the target"
    verdict="wrong"
    width={320}
    height={270}
  >
    {@render chase($circling, 'red')}
  </Stage>
  <Stage
    label="A missile that swings wide and hits the target"
    caption="Planning the turn"
    verdict="right"
    width={320}
    height={270}
  >
    {@render chase($homing, 'green')}
  </Stage>
</Compare>
<Controls>
  <Slider label="Speed" bind:value={speed} max={300} step={10} />
  <Slider
    label="Turn rate"
    bind:value={degrees}
    min={60}
    max={540}
    step={10}
    unit="°/s"
  />
  <Choice label="onArrival" bind:value={onArrival} options={['stop', 'continue']} />
  <Button onclick={() => presses.next()}>Launch again</Button>
</Controls>
