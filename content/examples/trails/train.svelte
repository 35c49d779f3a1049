<script lang="ts">
  import { combineLatest, of, switchMap } from 'rxjs';
  import {
    arcLength,
    catmullRom,
    followAtDistance,
    type Clock,
    type Pose,
    type WhenShort,
  } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { Choice, Controls, Line, PAINTS, Slider, Stage, Trees } from '$stage';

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

  const on = ({ x, y, heading }: Pose): string =>
    `translate(${x} ${y}) rotate(${(heading * 180) / Math.PI})`;
</script>

<Stage label="A train on a winding track">
  <Trees around={track} tries={110} />
  <path
    d={track.toSvg()}
    fill="none"
    stroke="var(--line-strong)"
    stroke-width="22"
    stroke-dasharray="4 6"
  />
  <Line path={track} colour="muted" width={13} />
  <path d={track.toSvg()} fill="none" stroke="var(--ground)" stroke-width="9" />
  {#each $train.behind as pose, i (i)}
    <g transform={on(pose)}>
      <path d="M0 0h23" stroke="var(--ink)" stroke-width="3" />
      <rect
        x="-17"
        y="-10"
        width="34"
        height="20"
        rx="4"
        fill="var(--{PAINTS[(i + 1) % 6]})"
      />
      <rect x="-12" y="-5" width="24" height="10" rx="2" fill="#fff" opacity="0.35" />
    </g>
  {/each}
  <g transform={on($train.engine)}>
    <path d="M-17-10H12l9 10-9 10H-17z" fill="var(--red)" />
    <rect x="-6" y="-6" width="20" height="12" rx="5" fill="#13211e" />
    <rect x="-18" y="-11" width="14" height="22" rx="3" fill="#48565a" />
    <circle cx="8" r="3" fill="var(--marking)" />
  </g>
</Stage>
<Controls>
  <Slider label="Carriages" bind:value={carriages} min={1} max={20} />
  <Choice
    label="whenShort"
    bind:value={whenShort}
    options={['bunch', 'extend', 'hide']}
  />
</Controls>
