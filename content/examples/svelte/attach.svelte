<script lang="ts">
  import { arcLength, svgPath, type Clock } from 'wayline';
  import { motion, toStream } from 'wayline/svelte';
  import { Controls, Line, Slider, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();
  let speed = $state(180);

  const route = svgPath(
    'M320 160C470-70 720 160 520 250S170-20 90 110s110 210 230 50Z',
  );
  const pose = route.pipe(
    arcLength({ speed: toStream(() => speed), repeat: 'loop', clock }),
  );
</script>

<Stage label="A dart flying a figure of eight">
  <Line path={$route} colour="grey" dashed />
  <path
    {@attach motion(pose)}
    transform="translate(320 160) rotate(-57)"
    d="M20 0-16 13-9 0-16-13z"
    fill="var(--blue)"
  />
</Stage>

<Controls>
  <Slider label="Speed" bind:value={speed} max={500} />
</Controls>
