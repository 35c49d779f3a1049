<script lang="ts">
  import { combineLatest, map, of } from 'rxjs';
  import { arcLength, frameClock, parseSvgPath, type Clock } from 'wayline';
  import { Controls, Dart, Line, Slider, Stage } from '$stage';

  const { clock = frameClock() }: { clock?: Clock } = $props();

  let rate = $state(0.3);
  const worldClock = clock.pipe(map((ms) => ms * rate));

  const eight = parseSvgPath(
    'M60 120C60 0 230 40 320 120S580 240 580 120S410 40 320 120S60 240 60 120Z',
  );
  const ring = parseSvgPath('M320 25a95 95 0 0 1 0 190a95 95 0 0 1 0-190Z');

  const enemies = combineLatest(
    [0, 20, 40, 60, 80].map((start) =>
      of(eight).pipe(
        arcLength({ from: `${start}%`, repeat: 'loop', clock: worldClock }),
      ),
    ),
  );
  const hero = of(ring).pipe(arcLength({ repeat: 'loop', clock }));
</script>

<Stage label="Five red darts in slow motion, and a blue one at full speed" height={240}>
  <Line path={eight} colour="red" width={1.5} opacity={0.4} />
  <Line path={ring} colour="blue" width={1.5} opacity={0.4} />
  {#each $enemies as pose, i (i)}<Dart {pose} colour="red" size={24} />{/each}
  <Dart pose={$hero} />
</Stage>

<Controls>
  <Slider label="World time" bind:value={rate} max={2} step={0.05} unit="×" />
</Controls>
