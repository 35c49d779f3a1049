<script lang="ts">
  import { merge, startWith, Subject, tap } from 'rxjs';
  import { onMount } from 'svelte';
  import { arcLength, facing38, steeringTarget, type Clock, type Point } from 'wayline';
  import { moveElement, pointerPresses, reducedMotion, showFrame } from 'wayline/dom';
  import { Button, carSheets, Controls } from '$stage';

  const { clock }: { clock?: Clock } = $props();
  let yard: HTMLElement;
  let flag: HTMLElement;
  let car: HTMLElement;

  const from = { x: 80, y: 130, heading: 0 };
  const errands = new Subject<Point>();

  onMount(() => {
    const targets = merge(pointerPresses(yard), errands).pipe(
      startWith(from),
      tap(moveElement(flag)),
    );
    const subscription = steeringTarget(targets, { from, turnRadius: 40 })
      .pipe(
        arcLength({ speed: 220, skip: reducedMotion(), clock }),
        facing38(),
        tap(showFrame(car, { frames: 38 })),
      )
      .subscribe(moveElement(car, { rotate: false }));
    return () => subscription.unsubscribe();
  });

  let sent = 0;
  function sendAcross(): void {
    errands.next(sent++ % 2 ? { x: 80, y: 130 } : { x: yard.clientWidth - 90, y: 170 });
  }
</script>

<div class="yard" bind:this={yard}>
  <div class="flag" bind:this={flag}></div>
  <div class="car" bind:this={car} style:background-image="url({carSheets.blue})"></div>
</div>

<Controls>
  <Button onclick={sendAcross}>Send it across</Button>
</Controls>

<style>
  .yard {
    position: relative;
    height: 280px;
    overflow: hidden;
    background: var(--ground);
    cursor: crosshair;
  }

  .flag {
    position: absolute;
    width: 16px;
    height: 16px;
    border: 3px solid var(--red);
    border-radius: 50%;
    transform: translate(72px, 122px);
  }

  .car {
    position: absolute;
    width: 72px;
    height: 72px;
    background-size: cover;
    transform: translate(44px, 94px);
  }
</style>
