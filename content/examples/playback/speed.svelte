<script lang="ts">
  import { combineLatest, of, scan, startWith } from 'rxjs';
  import { arcLength, facing38, frameClock, parseSvgPath, type Clock } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { Car, Compare, Controls, Road, Slider, Stage } from '$stage';

  const { clock = frameClock() }: { clock?: Clock } = $props();

  const track = parseSvgPath('M105 45h110a60 60 0 0 1 0 120H105a60 60 0 0 1 0-120Z');
  let speed = $state(120);
  const speeds = toStream(() => speed);

  const seconds = clock.pipe(
    scan((sum, ms) => sum + ms / 1000, 0),
    startWith(0),
  );
  const multiplied = combineLatest([speeds, seconds], (speed, seconds) =>
    track.at(speed * seconds),
  ).pipe(facing38());

  const added = of(track).pipe(
    arcLength({ speed: speeds, repeat: 'loop', clock }),
    facing38(),
  );
</script>

<Compare>
  <Stage
    label="A car that leaps along the track when its speed changes"
    caption="Speed × time so far"
    verdict="wrong"
    width={320}
    height={210}
  >
    <Road path={track} width={34} />
    <Car pose={$multiplied} size={54} />
  </Stage>
  <Stage
    label="A car that keeps its place when its speed changes"
    caption="A live speed"
    verdict="right"
    width={320}
    height={210}
  >
    <Road path={track} width={34} />
    <Car pose={$added} colour="green" size={54} />
  </Stage>
</Compare>

<Controls>
  <Slider label="Speed" bind:value={speed} max={300} step={10} />
</Controls>
