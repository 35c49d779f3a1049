<!-- @component A wheel numbered 1 to 6, which spins when pressed. Put it in a stage's `overlay`. -->
<script lang="ts">
  import { exhaustMap, map, startWith, Subject, tap } from 'rxjs';
  import type { Observable } from 'rxjs';
  import { arcLength, svgPath } from 'wayline';
  import type { Clock, Point } from 'wayline';
  import { PAINTS } from './car.js';
  import { css } from './colour.js';
  import Pin from './Pin.svelte';

  interface Props {
    at: Point;
    clock?: Clock;
    /** It keeps the focus, so that the next turn is one key away. */
    disabled?: boolean;
    /** The wheel has come to rest on this number. */
    onspin: (steps: number) => void;
  }
  const { at, clock, disabled, onspin }: Props = $props();

  let element = $state<HTMLButtonElement>();
  export const focus = (): void => element?.focus({ preventScroll: true });

  function spinFrom(start: number): Observable<number> {
    const steps = 1 + Math.floor(Math.random() * 6);
    const end = 1080 - 60 * (steps - 1);
    return svgPath(`M${start} 0H${end}`).pipe(
      arcLength({ duration: 900, easing: (t) => 1 - (1 - t) ** 3, clock }),
      map(({ x }) => x % 360),
      tap({ complete: () => onspin(steps) }),
    );
  }

  const presses = new Subject<number>();
  const angle = presses.pipe(exhaustMap(spinFrom), startWith(0));
</script>

<Pin
  {at}
  size={116}
  bind:element
  aria-disabled={disabled}
  onclick={() => disabled || presses.next($angle)}
>
  <span class="visually-hidden">Spin</span>
  <svg viewBox="-50 -50 100 100" aria-hidden="true">
    <g transform="rotate({$angle})">
      {#each PAINTS as paint, i (paint)}
        <g transform="rotate({60 * i})">
          <path d="M0 0-25-43.3A50 50 0 0 1 25-43.3z" fill={css(paint)} />
          <text y="-32" font-size="18" fill={paint === 'yellow' ? '#13211e' : 'var(--on-accent)'}>
            {i + 1}
          </text>
        </g>
      {/each}
    </g>
    <path d="M-8-58H8L0-43z" fill="var(--ink)" stroke="var(--ground)" stroke-width="1.5" />
    <circle r="20" fill="#fff" />
    <text font-size="14" fill="#13211e" opacity={disabled ? 0.3 : 1}>Spin</text>
  </svg>
</Pin>

<style>
  svg {
    width: 100%;
    overflow: visible;
    text-anchor: middle;
    user-select: none;
  }

  text {
    dominant-baseline: central;
  }
</style>
