<script lang="ts">
  import { BehaviorSubject, shareReplay, Subject } from 'rxjs';
  import type { Attachment } from 'svelte/attachments';
  import { during, playhead, scrub, stagger, svgPath, type Clock } from 'wayline';
  import { drawPath } from 'wayline/dom';
  import { fromStream } from 'wayline/svelte';
  import { Button, Controls, Dart, Slider, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const routes = [
    ['red', 'M40 220C200 220 180 40 330 50S480 60 590 30'],
    ['orange', 'M40 220C240 220 250 100 370 105S500 120 590 90'],
    ['green', 'M40 220C280 220 300 160 400 160S520 175 590 150'],
    ['blue', 'M40 220C300 220 340 230 430 220S530 225 590 210'],
  ] as const;
  const easing = (t: number): number => t * t * (3 - 2 * t);
  const turns = stagger({ count: routes.length, every: 400, duration: 2000, easing });

  const rate = new BehaviorSubject(1);
  const seek = new Subject<number>();
  const time = playhead({ over: turns, rate, seek, clock }).pipe(
    shareReplay({ bufferSize: 1, refCount: true }),
  );

  const flights = routes.map(([colour, d], index) => {
    const progress = time.pipe(during(turns[index]));
    const pose = svgPath(d).pipe(scrub(progress));
    const draw: Attachment<SVGPathElement> = (stroke) => {
      const drawing = pose.subscribe(drawPath(stroke));
      return () => drawing.unsubscribe();
    };
    return { colour, d, draw, pose: fromStream(pose) };
  });

  function drag(to: number): void {
    rate.next(0);
    seek.next(to);
  }
</script>

<Stage label="Four darts that draw their trails, one after another" height={260}>
  {#each flights as { colour, d, draw, pose } (d)}
    <path {d} stroke="var(--{colour})" {@attach draw} />
    <Dart pose={pose.current} {colour} />
  {/each}
</Stage>
<Controls>
  <Slider label="Time" bind:value={() => $time, drag} max={3200} unit="ms" />
  <Button onclick={() => rate.next(1)}>Forward</Button>
  <Button onclick={() => rate.next(-2)}>Rewind</Button>
</Controls>

<style>
  path {
    fill: none;
    stroke-width: 4;
    stroke-linecap: round;
  }
</style>
