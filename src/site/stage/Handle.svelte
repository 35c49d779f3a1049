<!-- @component A point that can be dragged, or moved with the arrow keys. Use `bind:at`. -->
<script lang="ts" generics="P extends Point">
  import type { Point } from 'wayline';
  import { css } from './colour.js';
  import type { Colour } from './colour.js';
  import { useStage } from './context.js';
  import { nudge } from './point.js';

  interface Props {
    at: P;
    label: string;
    colour?: Colour;
    onmove?: (point: P) => void;
  }
  let { at = $bindable(), label, colour = 'accent', onmove }: Props = $props();

  const stage = useStage();

  /** While dragging: from the pointer to the handle's centre. */
  let grip = $state<Point>();

  function moveTo(point: Point): void {
    const moved = { ...at, ...stage.contain(point) };
    at = moved;
    onmove?.(moved);
  }

  function onpointerdown(event: PointerEvent & { currentTarget: Element }): void {
    const { x, y } = stage.locate(event);
    grip = { x: at.x - x, y: at.y - y };
    event.currentTarget.setPointerCapture(event.pointerId);
  }

  function onpointermove(event: PointerEvent): void {
    const { x, y } = stage.locate(event);
    if (grip) moveTo({ x: x + grip.x, y: y + grip.y });
  }

  function onkeydown(event: KeyboardEvent): void {
    const moved = nudge(at, event, 4);
    if (moved) moveTo(moved);
  }

  // Browsers ignore `touch-action` inside an SVG, and would scroll the page instead.
  function holdPageStill(element: Element): void {
    element.addEventListener('touchstart', (event) => event.preventDefault(), { passive: false });
  }
</script>

<g
  data-handle
  role="button"
  tabindex="0"
  aria-roledescription="draggable point"
  aria-label="{label}, at {Math.round(at.x)}, {Math.round(at.y)}. Arrow keys move it."
  transform="translate({at.x} {at.y}) scale({stage.pixel})"
  class:held={grip}
  style:color={css(colour)}
  {onpointerdown}
  {onpointermove}
  onlostpointercapture={() => (grip = undefined)}
  onclick={(event) => event.stopPropagation()}
  {onkeydown}
  {@attach holdPageStill}
>
  <circle r="22" fill="transparent" />
  <circle r="13" class="halo" />
  <circle r="6" class="knob" />
</g>

<style>
  g {
    outline: none;
    cursor: grab;
  }

  .held {
    cursor: grabbing;
  }

  .halo {
    fill: currentColor;
    fill-opacity: 0.16;
  }

  :is(g:hover, .held) .halo {
    fill-opacity: 0.35;
  }

  g:focus-visible .halo {
    stroke: var(--ink);
    stroke-width: 2;
  }

  .knob {
    fill: var(--surface);
    stroke: currentColor;
    stroke-width: 3;
  }
</style>
