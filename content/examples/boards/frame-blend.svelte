<script lang="ts">
  import { map, scan, startWith } from 'rxjs';
  import { frameClock, lerpFrame, type Clock, type Point } from 'wayline';
  import {
    Car,
    Compare,
    Controls,
    Dot,
    Label,
    Slider,
    Stage,
    type Paint,
  } from '$stage';

  const { clock = frameClock() }: { clock?: Clock } = $props();
  let from = $state(35);
  let to = $state(2);

  type Blend = (t: number) => number;
  const byNumber: Blend = (t) => Math.round(from + (to - from) * t);
  const byArc: Blend = (t) => lerpFrame(from, to, t, 38);

  // From 0 to 1 and back.
  const blend = clock.pipe(
    scan((time, delta) => time + delta, 0),
    startWith(0),
    map((time) => (1 - Math.cos(time / 700)) / 2),
  );

  const onDial = (frame: number, radius: number): Point => ({
    x: 160 + radius * Math.cos((frame * Math.PI) / 19),
    y: 125 + radius * Math.sin((frame * Math.PI) / 19),
  });
</script>

{#snippet dial(frameAt: Blend, colour: Paint)}
  {@const shown = new Set(Array.from({ length: 77 }, (_, i) => frameAt(i / 76)))}
  {@const frame = frameAt($blend)}
  {#each { length: 38 }, i (i)}
    <Dot
      at={onDial(i, 88)}
      radius={shown.has(i) ? 4 : 2}
      colour={shown.has(i) ? colour : 'grey'}
    />
  {/each}
  <Dot at={onDial(frame, 88)} radius={8} colour="ink" hollow />
  <Label at={onDial(from, 110)} text={from} />
  <Label at={onDial(to, 110)} text={to} />
  <Car pose={{ x: 160, y: 128, frame }} {colour} size={150} />
{/snippet}

<Compare>
  <Stage
    label="A car that spins the long way round between two frames"
    caption="Blending the numbers"
    verdict="wrong"
    width={320}
    height={250}
  >
    {@render dial(byNumber, 'red')}
  </Stage>
  <Stage
    label="A car that turns the short way between two frames"
    caption="Blending by the shorter arc"
    verdict="right"
    width={320}
    height={250}
  >
    {@render dial(byArc, 'green')}
  </Stage>
</Compare>
<Controls>
  <Slider label="From frame" bind:value={from} max={37} />
  <Slider label="To frame" bind:value={to} max={37} />
</Controls>
