<script lang="ts">
  import { of, switchMap } from 'rxjs';
  import { arcLength, parseSvgPath, type Clock, type Repeat } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { Choice, Controls, Dart, Label, Line, Readout, Slider, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const path = parseSvgPath('M40 170C130 10 230 40 320 110S510 210 600 50');
  let from = $state(15);
  let to = $state(80);
  let repeat = $state<Repeat>('pingPong');

  // These options are fixed for a journey, so a change starts a new one.
  const plans = toStream(() => ({ from: `${from}%`, to: `${to}%`, repeat }) as const);
  const dart = plans.pipe(
    switchMap((plan) => of(path).pipe(arcLength({ ...plan, speed: 170, clock }))),
  );

  const part = $derived(path.slice(`${from}%`, `${to}%`));
</script>

<Stage label="A dart repeating a stretch of a path" height={220}>
  <Line {path} dashed width={1.5} />
  <Line path={part} colour="blue" width={6} opacity={0.35} />
  <Label at={part.at(0)} text="from" dy={-22} />
  <Label at={part.at(part.length)} text="to" dy={22} />
  <Dart pose={$dart} />
</Stage>

<Controls>
  <Slider label="From" bind:value={from} unit="%" />
  <Slider label="To" bind:value={to} unit="%" />
  <Choice label="Repeat" bind:value={repeat} options={['loop', 'pingPong']} />
  <Readout label="lap" value={$dart.lap} width={2} />
  <Readout label="progress" value={$dart.progress} digits={2} />
</Controls>
