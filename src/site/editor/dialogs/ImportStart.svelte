<script lang="ts">
  import Button from '../../stage/Button.svelte';
  import Field from '../controls/Field.svelte';
  import FileButton from '../controls/FileButton.svelte';
  import Note from '../controls/Note.svelte';
  import Row from '../controls/Row.svelte';
  import type { Importer } from './importer.svelte.js';

  const { importer }: { importer: Importer } = $props();
  let text = $state('');
</script>

<div>
  <FileButton primary multiple onpick={(files) => importer.takeFiles(files)}>
    Choose a file…
  </FileButton>
  <Note>
    SVG, a Tiled map, a list of points, a GPX, KML or GeoJSON track, a board, a save from this
    editor, or an image. You can also drop or paste one anywhere on the page. Nothing leaves your
    browser.
  </Note>
</div>
<Field label="Or paste text">
  {#snippet children(id)}
    <textarea {id} rows="3" placeholder="M0 0C80 0 80 120 200 120" bind:value={text}></textarea>
  {/snippet}
</Field>
<Row>
  <Button disabled={!text.trim()} onclick={() => importer.takeText(text)}>Read the text</Button>
</Row>

<style>
  div {
    display: grid;
    gap: var(--space-3);
    justify-items: center;
    padding: var(--space-6) var(--space-5);
    border: 2px dashed var(--line-strong);
    border-radius: var(--radius-large);
    text-align: center;
  }
</style>
