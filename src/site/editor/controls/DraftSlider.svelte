<!-- @component A slider from 0 to 1. The work follows it, and the whole slide is one step to undo. -->
<script lang="ts">
  import Slider from '../../stage/Slider.svelte';
  import { useEditor } from '../editor.svelte.js';
  import type { Work } from '../model/types.js';

  const { label, value, edit }: { label: string; value: number; edit: (value: number) => Work } =
    $props();
  const editor = useEditor();
  const commit = (): void => editor.commit(editor.work);
</script>

<!-- A slide that ends where it began makes no change event. -->
<div onchange={commit} onpointerup={commit} role="presentation">
  <Slider
    {label}
    max={1}
    step={0.05}
    bind:value={() => value, (next) => (editor.draft = edit(next))}
  />
</div>
