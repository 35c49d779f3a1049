<script lang="ts">
  import { combineLatest, of, switchMap } from 'rxjs';
  import {
    arcLength,
    catmullRom,
    followAtDistance,
    type Clock,
    type WhenShort,
  } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { Choice, Controls, Slider, Stage, Train, Trees } from '$stage';

  const { clock }: { clock?: Clock } = $props();
  let carriages = $state(6);
  let whenShort = $state<WhenShort>('extend');

  const track = catmullRom(
    [
      [380, 275],
      [520, 270],
      [595, 170],
      [530, 55],
      [420, 70],
      [340, 165],
      [240, 140],
      [170, 50],
      [65, 80],
      [50, 200],
      [130, 270],
      [250, 275],
    ],
    { closed: true },
  );

  // A new choice of `whenShort` starts the run again.
  const train = toStream(() => whenShort).pipe(
    switchMap((whenShort) => {
      const engine = of(track).pipe(arcLength({ speed: 110, repeat: 'loop', clock }));
      const count = toStream(() => carriages);
      const behind = engine.pipe(
        followAtDistance({ count, spacing: 40 }, { whenShort }),
      );
      return combineLatest({ engine, behind });
    }),
  );
</script>

<Stage label="A train on a winding track">
  <Trees around={track} tries={110} />
  <Train {track} engine={$train.engine} carriages={$train.behind} />
</Stage>
<Controls>
  <Slider label="Carriages" bind:value={carriages} min={1} max={20} />
  <Choice
    label="whenShort"
    bind:value={whenShort}
    options={['bunch', 'extend', 'hide']}
  />
</Controls>
