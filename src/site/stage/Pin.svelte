<!-- @component A round HTML button pinned to a point of a stage. Put it in the stage's `overlay`. -->
<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Point } from 'wayline';
  import { useStage } from './context.js';

  interface Props extends HTMLButtonAttributes {
    at: Point;
    /** Its diameter in the stage's units. It never gets too small for a finger. */
    size?: number;
    element?: HTMLButtonElement;
  }
  let { at, size = 36, element = $bindable(), children, ...rest }: Props = $props();

  const stage = useStage();
</script>

<button
  type="button"
  bind:this={element}
  style:left="{(100 * at.x) / stage.width}%"
  style:top="{(100 * at.y) / stage.height}%"
  style:width="{(100 * size) / stage.width}%"
  {...rest}
>
  {@render children?.()}
</button>

<style>
  button {
    position: absolute;
    display: grid;
    place-items: center;
    min-width: 1.75rem;
    aspect-ratio: 1;
    padding: 0;
    border: 2px solid #fff;
    border-radius: 50%;
    background: var(--accent);
    color: var(--on-accent);
    box-shadow: 0 2px 8px #0006;
    font: 700 0.95rem/1 var(--font-text);
    translate: -50% -50%;
    cursor: pointer;
    touch-action: manipulation;
  }

  button[aria-disabled='true'] {
    box-shadow: none;
    cursor: default;
  }

  button:hover:not([aria-disabled='true']) {
    scale: 1.06;
  }
</style>
