<script lang="ts">
  import {
    arcLength,
    facing38,
    riders,
    svgPath,
    type Clock,
    type Facing,
    type Point,
    type Riding,
  } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import {
    Car,
    carSeats,
    Compare,
    Controls,
    Peg,
    Readout,
    Slider,
    Stage,
  } from '$stage';

  const { clock }: { clock?: Clock } = $props();
  let speed = $state(12);

  const size = 210;
  const turntable = svgPath('M160 150a20 20 0 0 1 0-40 20 20 0 0 1 0 40z');
  const car = turntable.pipe(
    arcLength({ speed: toStream(() => speed), repeat: 'loop', clock }),
    facing38(),
  );

  // The passenger's seat has `inFront: [9, 27]`.
  const [driver, passenger] = carSeats(size);
  const fixed = car.pipe(riders([driver, { ...passenger, inFront: undefined }]));
  const swapped = car.pipe(riders([driver, passenger]));
</script>

{#snippet carWithRiders(pose: Point & Facing & Riding)}
  <Car {pose} {size} colour="yellow" />
  {#each pose.riders as rider (rider.name)}
    <Peg at={rider} {size} colour={rider.name === 'driver' ? 'blue' : 'red'} />
  {/each}
{/snippet}

<Compare>
  <Stage
    label="A turning car whose far rider sometimes covers the near one"
    caption="The driver always on top"
    verdict="wrong"
    width={320}
    height={240}
  >
    {@render carWithRiders($fixed)}
  </Stage>
  <Stage
    label="A turning car whose near rider always covers the far one"
    caption="Swapped for frames 9 to 27"
    verdict="right"
    width={320}
    height={240}
  >
    {@render carWithRiders($swapped)}
  </Stage>
</Compare>
<Controls>
  <Slider label="Speed" bind:value={speed} min={-40} max={40} />
  <Readout label="Frame" value={$swapped.frame} width={2} />
</Controls>
