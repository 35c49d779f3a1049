<!-- @component One frame, large, with its riders as `riders` seats them. -->
<script lang="ts">
  import { of } from 'rxjs';
  import type { Snippet } from 'svelte';
  import { riders } from 'wayline';
  import Sprite from '../canvas/Sprite.svelte';
  import { useEditor } from '../editor.svelte.js';
  import { valueOf } from '../model/frames.js';
  import { clamp } from '../model/numbers.js';

  const { frame, children }: { frame: number; children?: Snippet } = $props();
  const editor = useEditor();
  const { sprite, seats } = $derived(editor.work);
  const { width } = $derived(sprite);
  const pose = $derived.by(() => {
    const still = { x: 0, y: 0, heading: 0, frame: clamp(Math.round(frame), 0, sprite.frames - 1) };
    return valueOf(of(still).pipe(riders(seats)));
  });
</script>

<svg viewBox="{-width / 2} {-width / 2} {width} {width}" aria-hidden="true" class:large={children}>
  <Sprite {pose} />
  {@render children?.()}
</svg>

<style>
  svg {
    display: block;
    width: 100%;
    height: 7rem;
    border-radius: var(--radius);
    background: var(--ground);
  }

  .large {
    height: 12rem;
  }
</style>
