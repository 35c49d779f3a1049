<script lang="ts">
  import { arcLength, facing38, riders, svgPath, type Clock } from 'wayline';
  import { Car, carSeats, Controls, Peg, Readout, Road, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();
  const size = 120;

  const path = svgPath('M240 62h160a60 60 0 0 1 0 120H240a60 60 0 0 1 0-120z');
  const car = path.pipe(
    arcLength({ speed: 90, repeat: 'loop', clock }),
    facing38(),
    riders(carSeats(size)),
  );
</script>

<Stage label="A car whose two riders are drawn from back to front" height={240}>
  <Road path={$path} width={64} />
  <Car pose={$car} colour="yellow" {size} />
  {#each $car.riders as rider (rider.name)}
    <Peg at={rider} colour={rider.name === 'driver' ? 'blue' : 'red'} {size} />
  {/each}
</Stage>
<Controls>
  <Readout label="Frame" value={$car.frame} digits={0} />
  <Readout label="In front" value={$car.riders[1].name} />
</Controls>
