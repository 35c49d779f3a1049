<script lang="ts">
  import { combineLatest, of, shareReplay } from 'rxjs';
  import { arcLength, followAtDistance, parseSvgPath, type Clock } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { Controls, Readout, Slider, Stage, Train, Trees } from '$stage';

  const { clock }: { clock?: Clock } = $props();
  let speed = $state(110);

  const track = parseSvgPath('M25 270H470a52 52 0 0 0 0-104H300a52 52 0 0 1 0-104H615');

  const engine = of(track).pipe(
    arcLength({
      speed: toStream(() => speed),
      from: 185,
      to: track.length - 25,
      repeat: 'pingPong',
      tailFirst: true,
      clock,
    }),
    shareReplay({ bufferSize: 1, refCount: true }),
  );
  const wagons = engine.pipe(
    followAtDistance({ count: 4, spacing: 40 }, { whenShort: 'extend' }),
  );
  const train = combineLatest({ engine, wagons });
</script>

<Stage label="An engine that pulls four wagons round two bends, and pushes them back">
  <Trees around={track} tries={90} />
  <Train {track} engine={$train.engine} carriages={$train.wagons} />
</Stage>
<Controls>
  <Slider label="Speed" bind:value={speed} min={-200} max={200} step={10} />
  <Readout label="pose.speed" value={$train.engine.speed} />
</Controls>
