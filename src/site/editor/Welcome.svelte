<!-- @component The first screen, over an empty canvas. -->
<script lang="ts">
  import Button from '../stage/Button.svelte';
  import Note from './controls/Note.svelte';
  import Row from './controls/Row.svelte';
  import { useEditor } from './editor.svelte.js';
  import { sampleBoard, samplePath } from './model/samples.js';
  import type { Subject } from './model/types.js';

  const { onimport, onclose }: { onimport: () => void; onclose: () => void } = $props();
  const editor = useEditor();

  function begin(subject: Subject): void {
    editor.show(subject);
    onclose();
  }
</script>

<div class="veil">
  <section>
    <h2>Draw it, and watch it run</h2>
    <div class="starts">
      <button type="button" onclick={() => begin(0)}>
        <svg viewBox="0 0 160 64" aria-hidden="true">
          <path d="M14 48C30 4 56 8 76 32s44 28 70-16" stroke="var(--accent)" stroke-width="3" />
          <path d="M14 48h0M76 32h0M146 16h0" stroke="var(--accent)" stroke-width="13" />
          <path d="M14 48h0M76 32h0M146 16h0" stroke="var(--surface)" stroke-width="8" />
        </svg>
        <b>Draw a path</b>
        <small>A track, a patrol or a flight</small>
      </button>
      <button type="button" onclick={() => begin('board')}>
        <svg viewBox="0 0 160 64" aria-hidden="true">
          <path
            d="M12 32h30q38-42 76 0h30M42 32q38 42 76 0"
            stroke="var(--road)"
            stroke-width="15"
          />
          <path d="M66 14h0M94 14h0M66 50h0M94 50h0" stroke="#e9efe6" stroke-width="6" />
          <path d="M12 32h0M42 32h0M118 32h0M148 32h0" stroke="var(--marking)" stroke-width="10" />
        </svg>
        <b>Draw a board</b>
        <small>Tiles, forks, stops and ends</small>
      </button>
    </div>
    <Row>
      <Button onclick={() => editor.open({ ...editor.work, paths: [samplePath()] })}>
        Sample path
      </Button>
      <Button onclick={() => editor.open({ ...editor.work, board: sampleBoard() })}>
        Sample board
      </Button>
      <Button onclick={onimport}>Open a file…</Button>
    </Row>
    <Note>
      Or drop an SVG, a Tiled map, points, a GPS track, or an image to trace. Your work stays in
      this browser.
    </Note>
  </section>
</div>

<style>
  .veil {
    position: absolute;
    inset: 0;
    display: grid;
    place-items: center;
    padding: var(--space-3);
    overflow: auto;
  }

  section {
    display: grid;
    gap: var(--space-4);
    max-width: 31rem;
    padding: clamp(1rem, 3vw, 1.75rem);
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface);
    box-shadow: var(--shadow);
  }

  h2 {
    margin: 0;
    font-size: 1.4rem;
  }

  .starts {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-3);
  }

  button {
    display: grid;
    align-content: start;
    padding: var(--space-3);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--ground);
    line-height: 1.35;
    text-align: left;
  }

  button:hover {
    border-color: var(--accent);
  }

  svg {
    margin-bottom: var(--space-2);
    fill: none;
    stroke-linecap: round;
  }

  b {
    color: var(--ink);
    font-size: 1rem;
  }
</style>
