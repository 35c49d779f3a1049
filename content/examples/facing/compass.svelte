<script lang="ts">
  import { switchMap } from 'rxjs';
  import { facing, type Point } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import {
    Choice,
    Controls,
    Dart,
    Handle,
    Label,
    Line,
    Readout,
    Slider,
    Stage,
    Toggle,
  } from '$stage';

  const ZEROS = { right: 0, down: Math.PI / 2, up: -Math.PI / 2 };
  const centre = { x: 240, y: 150 };

  let target = $state({ x: 365, y: 70 });
  let frames = $state(8);
  let first = $state<keyof typeof ZEROS>('right');
  let clockwise = $state(true);

  const poses = toStream(() => ({
    ...centre,
    heading: Math.atan2(target.y - centre.y, target.x - centre.x),
  }));
  const sheets = toStream(() => ({ frames, zero: ZEROS[first], clockwise }));
  const sprite = sheets.pipe(switchMap((sheet) => poses.pipe(facing(sheet))));

  const headingOf = (frame: number): number =>
    ZEROS[first] + ((clockwise ? 2 : -2) * Math.PI * frame) / frames;
  const toward = (frame: number, radius: number): Point => ({
    x: centre.x + radius * Math.cos(headingOf(frame)),
    y: centre.y + radius * Math.sin(headingOf(frame)),
  });
</script>

<Stage
  label="The frames of a sheet round a compass, with the one nearest a heading lit"
  width={480}
  height={300}
>
  {#each { length: frames }, frame (frame)}
    {@const chosen = frame === $sprite.frame}
    <Line
      points={[toward(frame + 0.5, 30), toward(frame + 0.5, 120)]}
      width={1}
      opacity={0.5}
    />
    <Dart
      pose={{ ...toward(frame, 92), heading: headingOf(frame) }}
      size={chosen ? 30 : 20}
      colour={chosen ? 'blue' : 'grey'}
    />
    <Label at={toward(frame, 126)} text={frame} colour={chosen ? 'blue' : 'muted'} />
  {/each}
  <Line points={[centre, target]} colour="accent" width={1.5} dashed />
  <Handle bind:at={target} label="Heading" />
</Stage>

<Controls>
  <Slider label="Frames" bind:value={frames} min={2} max={16} />
  <Choice label="Frame 0 looks" bind:value={first} options={['right', 'down', 'up']} />
  <Toggle label="Clockwise" bind:checked={clockwise} />
  <Readout label="heading" value={$sprite.heading} digits={2} width={5} />
  <Readout label="frame" value={$sprite.frame} width={2} />
</Controls>
