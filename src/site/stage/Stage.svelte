<!-- @component An SVG drawing that scales to the page. It reports the pointer in its own units. -->
<script lang="ts" module>
  import type { Snippet } from 'svelte';
  import type { Point } from 'wayline';

  export interface StageProps {
    /** What the drawing shows, for those who cannot see it. */
    label: string;
    width?: number;
    height?: number;
    /** A heading in the corner, which `verdict` marks with a cross or a tick. */
    caption?: string;
    verdict?: 'wrong' | 'right';
    /** The pointer moved, or the arrow keys moved a crosshair. */
    onpoint?: (point: Point) => void;
    /** A click or a tap, or Enter at the crosshair. */
    onpress?: (point: Point) => void;
    children?: Snippet;
  }
</script>

<script lang="ts">
  import { provideStage } from './context.js';
  import { nudge } from './point.js';

  interface Props extends StageProps {
    element?: SVGSVGElement;
    /** HTML laid over the drawing. */
    overlay?: Snippet;
  }
  let {
    label,
    width = 640,
    height = 320,
    caption,
    verdict,
    onpoint,
    onpress,
    element = $bindable(),
    children,
    overlay,
  }: Props = $props();

  let shownWidth = $state(0);
  let crosshair = $state<Point>();

  const interactive = $derived(Boolean(onpoint ?? onpress));
  const stage = provideStage({
    get width() {
      return width;
    },
    get height() {
      return height;
    },
    get pixel() {
      return shownWidth ? width / shownWidth : 1;
    },
    locate({ clientX, clientY }) {
      const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(
        element?.getScreenCTM()?.inverse(),
      );
      return stage.contain({ x, y });
    },
    contain: ({ x, y }) => ({
      x: Math.min(Math.max(x, 0), width),
      y: Math.min(Math.max(y, 0), height),
    }),
  });

  function point(event: PointerEvent): void {
    crosshair = undefined;
    onpoint?.(stage.locate(event));
  }

  function onkeydown(event: KeyboardEvent): void {
    if (!interactive || event.target !== element) return;
    const from = crosshair ?? { x: width / 2, y: height / 2 };
    const moved = nudge(from, event, 12);
    if (moved) {
      crosshair = stage.contain(moved);
      onpoint?.({ ...crosshair });
    } else if (onpress && (event.key === 'Enter' || event.key === ' ')) {
      event.preventDefault();
      crosshair = from;
      onpress({ ...from });
    }
  }
</script>

<div class="stage" data-stage>
  {#if caption}<p class={verdict}>{caption}</p>{/if}
  <div class="drawing" bind:clientWidth={shownWidth}>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <svg
      bind:this={element}
      viewBox="0 0 {width} {height}"
      role={interactive ? 'application' : 'group'}
      aria-label={interactive
        ? `${label}. Arrow keys aim${onpress ? '; Enter presses' : ''}.`
        : label}
      tabindex={interactive ? 0 : undefined}
      class:interactive
      style:touch-action={onpoint && 'none'}
      style:--pixel="{stage.pixel}px"
      onpointerdown={point}
      onpointermove={point}
      onclick={(event) => onpress?.(stage.locate(event))}
      {onkeydown}
      onblur={() => (crosshair = undefined)}
    >
      {@render children?.()}
      {#if crosshair}
        <path class="crosshair" d="M{crosshair.x - 9} {crosshair.y}h18m-9 -9v18" />
      {/if}
    </svg>
    {@render overlay?.()}
  </div>
</div>

<style>
  .stage {
    min-width: 0;
    background: radial-gradient(var(--grid) 1px, transparent 1.4px) center / 20px 20px var(--ground);
  }

  .drawing {
    position: relative;
  }

  svg {
    display: block;
    width: 100%;
    outline-offset: -2px;
    user-select: none;
  }

  .interactive {
    cursor: crosshair;
  }

  .crosshair {
    stroke: var(--ink);
    stroke-width: calc(2 * var(--pixel));
  }

  p {
    margin: 0;
    padding: var(--space-3) var(--space-4) 0;
    color: var(--ink);
    font-size: 0.875rem;
    font-weight: 600;
    line-height: 1.3rem;
  }

  :is(.wrong, .right)::before {
    content: '';
    float: left;
    width: 1.3rem;
    height: 1.3rem;
    margin-right: var(--space-1);
  }

  .wrong::before {
    background: var(--red);
    clip-path: polygon(
      28% 18%,
      50% 40%,
      72% 18%,
      82% 28%,
      60% 50%,
      82% 72%,
      72% 82%,
      50% 60%,
      28% 82%,
      18% 72%,
      40% 50%,
      18% 28%
    );
  }

  .right::before {
    background: var(--green);
    clip-path: polygon(10% 54%, 20% 44%, 38% 62%, 78% 20%, 88% 30%, 38% 82%);
  }
</style>
