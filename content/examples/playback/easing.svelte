<script lang="ts">
  import { of, switchMap, toArray } from 'rxjs';
  import { backOut, bounceOut, cubicInOut, linear } from 'svelte/easing';
  import { arcLength, parseSvgPath, stepClock, type Clock } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { Choice, Controls, Dart, Dot, Line, Plot, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const EASINGS = { linear, cubicInOut, backOut, bounceOut };
  let name = $state<keyof typeof EASINGS>('cubicInOut');

  const path = parseSvgPath('M40 150C140 0 230 40 320 100S510 190 600 50');
  const plans = toStream(() => ({ duration: 3000, easing: EASINGS[name], to: 560 }));

  const dart = plans.pipe(
    switchMap((plan) => of(path).pipe(arcLength({ ...plan, repeat: 'loop', clock }))),
  );

  // The same motion, worked out at once, for the dots and the plot.
  const baked = plans.pipe(
    switchMap((plan) =>
      of(path).pipe(arcLength({ ...plan, clock: stepClock(20) }), toArray()),
    ),
  );
</script>

<Stage
  label="A dart easing along a path, with a dot for every tenth of a second"
  height={280}
>
  <Plot
    label="Speed over time"
    values={$baked.slice(0, -1).map(({ speed }) => speed)}
    min={-300}
    max={1050}
    colour="blue"
  />
  <Line {path} width={1.5} />
  <Dot at={path.at(560)} radius={10} colour="ink" hollow />
  {#each $baked.filter((_, i) => i % 5 === 0) as at, i (i)}
    <Dot {at} radius={3} colour="blue" />
  {/each}
  <Dart pose={$dart} />
</Stage>

<Controls>
  <Choice
    label="Easing"
    bind:value={name}
    options={['linear', 'cubicInOut', 'backOut', 'bounceOut']}
  />
</Controls>
