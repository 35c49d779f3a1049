<script lang="ts">
  import { of, switchMap } from 'rxjs';
  import { arcLength, cruise, facing38, parseSvgPath, type Clock } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { record } from 'wayline/testing';
  import { Car, Compare, Controls, Road, Slider, SpeedPlot, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();
  const limits = $state({ speed: 200, acceleration: 160, cornering: 220 });

  const road = parseSvgPath('M30 40h230a24 24 0 0 1 0 48H95a42 42 0 0 0 0 84h195');
  const limitsNow = toStream(() => ({ ...limits }));
  const repeat = 'pingPong';

  const steady = limitsNow.pipe(
    switchMap(({ speed }) => of(road).pipe(arcLength({ speed, repeat, clock }))),
    facing38(),
  );
  const driven = limitsNow.pipe(
    switchMap((now) => of(road).pipe(cruise({ ...now, repeat, clock }))),
    facing38(),
  );

  // The plot is one run of the same motion, baked at once.
  const profile = $derived(
    record((clock) => of(road).pipe(cruise({ ...limits, clock }))),
  );
  const level = $derived(profile.map((pose) => ({ ...pose, speed: limits.speed })));
</script>

<Compare>
  <Stage
    label="A car that takes hairpins at full speed"
    caption="arcLength"
    verdict="wrong"
    width={320}
    height={310}
  >
    <Road path={road} width={28} />
    <Car pose={$steady} colour="red" size={44} />
    <SpeedPlot poses={level} now={$steady} max={300} colour="red" />
  </Stage>
  <Stage
    label="A car that brakes for each hairpin"
    caption="cruise"
    verdict="right"
    width={320}
    height={310}
  >
    <Road path={road} width={28} />
    <Car pose={$driven} colour="green" size={44} />
    <SpeedPlot poses={profile} now={$driven} max={300} colour="green" />
  </Stage>
</Compare>
<Controls>
  <Slider label="Speed" bind:value={limits.speed} min={40} max={300} />
  <Slider label="Acceleration" bind:value={limits.acceleration} min={20} max={600} />
  <Slider label="Cornering" bind:value={limits.cornering} min={20} max={900} />
</Controls>
