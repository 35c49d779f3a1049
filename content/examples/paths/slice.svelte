<script lang="ts">
  import { catmullRom } from 'wayline';
  import { Controls, Dart, Dot, Label, Line, Readout, Slider, Stage } from '$stage';

  const track = catmullRom(
    [
      { x: 90, y: 130 },
      { x: 190, y: 45 },
      { x: 350, y: 90 },
      { x: 540, y: 60 },
      { x: 510, y: 205 },
      { x: 210, y: 215 },
    ],
    { closed: true },
  );
  let from = $state(75);
  let to = $state(125);

  const part = $derived(track.slice(`${from}%`, `${to}%`));
</script>

<Stage label="A stretch cut from a closed path" height={260}>
  <Line path={track} opacity={0.6} />
  <Line path={part} colour="blue" width={6} />
  <Dot at={track.at(0)} radius={4} colour="ink" />
  <Label at={track.at(0)} text="0%, 100%" dx={12} anchor="start" />
  <Dot at={part.at(0)} radius={7} colour="blue" />
  <Dart pose={part.at(part.length)} />
</Stage>

<Controls>
  <Slider label="From" bind:value={from} max={150} unit="%" />
  <Slider label="To" bind:value={to} max={150} unit="%" />
  <Readout label="length" value={part.length} />
</Controls>
