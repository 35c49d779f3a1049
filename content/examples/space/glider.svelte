<script lang="ts">
  import { of } from 'rxjs';
  import { arcLength, type Clock } from 'wayline';
  import { bank, catmullRom3 } from 'wayline/3d';
  import { toStream } from 'wayline/svelte';
  import { Controls, Readout, Slider, SpaceStage } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  let speed = $state(14);

  // prettier-ignore
  const eight = catmullRom3([
    [46, 16, 0], [38, 18, 17], [18, 20, 17], [-18, 20, -17], [-38, 18, -17],
    [-46, 16, 0], [-38, 13, 17], [-18, 10, 17], [18, 10, -17], [38, 13, -17],
  ], { closed: true });

  const glider = of(eight).pipe(
    arcLength({ speed: toStream(() => speed), repeat: 'loop', clock }),
    bank({ gravity: 9.81 }),
  );
</script>

<SpaceStage
  label="A glider leaning into the turns of a figure of eight"
  kind="glider"
  path={eight}
  movers={[$glider]}
/>

<Controls>
  <Slider label="Speed" bind:value={speed} min={2} max={30} unit="m/s" />
  <Readout
    label="tilt"
    value={(Math.acos($glider.up.y) * 180) / Math.PI}
    unit="°"
    width={3}
  />
</Controls>
