<script lang="ts">
  import { arcLength, facing38, type Clock } from 'wayline';
  import { readSvg } from 'wayline/formats';
  import { toStream } from 'wayline/svelte';
  import { Car, Choice, Controls, Road, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const { paths } = readSvg(`
    <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 640 320">
      <defs>
        <path id="bean" d="M0-40C40-40 50-10 85-15S130 40 60 45H0A42 42 0 0 1 0-40Z"/>
      </defs>
      <rect id="Ring" x="44" y="44" width="552" height="232" rx="84"/>
      <g transform="translate(190 160)">
        <ellipse id="Oval" rx="78" ry="48" transform="rotate(-18)"/>
        <use id="Bean" href="#bean" transform="translate(198 -2) scale(1.2)"/>
      </g>
    </svg>`);

  const names = paths.map(({ id, tag }) => id ?? tag);
  let chosen = $state('Bean');

  const car = toStream(() => paths[names.indexOf(chosen)].path).pipe(
    arcLength({ speed: 150, repeat: 'loop', clock }),
    facing38(),
  );
</script>

<Stage label="A car lapping one of three shapes read from an SVG file">
  <Road path={paths.map(({ path }) => path)} width={34} />
  <Car pose={$car} size={56} />
</Stage>

<Controls>
  <Choice label="Shape" bind:value={chosen} options={names} />
</Controls>
