<!-- @component Reads the tracks of a file that is dropped on its children, or chosen with its button. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Track } from 'wayline/formats';

  interface Props {
    label: string;
    onfile: (name: string, tracks: Promise<Track[]>) => void;
    children: Snippet;
  }
  const { label, onfile, children }: Props = $props();

  let isOver = $state(false);

  /** The readers are large, so they are loaded only once there is a file. */
  async function read(file: File): Promise<Track[]> {
    const { readTracks } = await import('./track-reader.js');
    return readTracks(await file.arrayBuffer()).tracks;
  }

  function ondragover(event: DragEvent): void {
    event.preventDefault();
    isOver = true;
  }

  function ondrop(event: DragEvent): void {
    event.preventDefault();
    isOver = false;
    const file = event.dataTransfer?.files[0];
    if (file) onfile(file.name, read(file));
  }

  function onchange({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    const file = input.files?.[0];
    if (file) onfile(file.name, read(file));
    // Or choosing the same file again would do nothing.
    input.value = '';
  }
</script>

<div
  role="presentation"
  class:over={isOver}
  {ondragover}
  {ondrop}
  ondragleave={() => (isOver = false)}
>
  {@render children()}
  <label class="button">{label}<input type="file" {onchange} /></label>
</div>

<style>
  div {
    position: relative;
  }

  .over::after {
    content: '';
    position: absolute;
    inset: var(--space-1);
    border: 2px dashed var(--accent);
    border-radius: var(--radius);
    pointer-events: none;
  }

  label {
    position: absolute;
    bottom: var(--space-2);
    left: var(--space-2);
    min-height: 2.125rem;
    padding: 0 0.85rem;
  }

  label:has(:focus-visible) {
    outline: 2px solid var(--accent);
    outline-offset: 2px;
  }

  input {
    position: absolute;
    inset: 0;
    width: 100%;
    opacity: 0;
    cursor: pointer;
  }
</style>
