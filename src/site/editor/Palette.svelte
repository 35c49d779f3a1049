<!-- @component The buttons and the hint that float over the canvas. -->
<script lang="ts">
  import Choice from '../stage/Choice.svelte';
  import { hintFor, toggleSnap, toolsFor, zoom } from './commands.js';
  import Action from './controls/Action.svelte';
  import Island from './controls/Island.svelte';
  import DriveBar from './DriveBar.svelte';
  import { useEditor } from './editor.svelte.js';
  import { nameOf } from './model/spots.js';
  import { extremesOf } from './model/view.js';

  const editor = useEditor();
  const { history, subject, selected } = $derived(editor);

  function switchTo(mode: string): void {
    editor.show(mode === 'Board' ? 'board' : editor.lastPath);
    if (extremesOf(editor.work, editor.subject).length) editor.fit();
  }
</script>

<div class="palette">
  <div class="top">
    <Island label="Tools">
      <Choice
        label="Edit"
        options={['Path', 'Board']}
        bind:value={() => (subject === 'board' ? 'Board' : 'Path'), switchTo}
      />
      {#each toolsFor(subject) as { tool, label, key } (tool)}
        <Action
          glyph={tool}
          {label}
          worded
          shortcut={key.toUpperCase()}
          aria-pressed={editor.tool === tool}
          onclick={() => editor.use(tool)}
        />
      {/each}
    </Island>
    <p role="status" class:advice={editor.advice}>{editor.advice || hintFor(editor)}</p>
    <span role="status" class="visually-hidden">
      {selected ? `${nameOf(selected)} selected` : ''}
    </span>
  </div>
  <div class="bottom">
    <DriveBar />
    <Island label="History and view">
      <Action
        glyph="undo"
        label="Undo"
        shortcut="Ctrl+Z"
        disabled={!history.past.length && !editor.joining}
        onclick={() => editor.undo()}
      />
      <Action
        glyph="redo"
        label="Redo"
        shortcut="Ctrl+Shift+Z"
        disabled={!history.future.length}
        onclick={() => editor.redo()}
      />
      <Action
        glyph="grid"
        label="Snap"
        shortcut="G"
        aria-pressed={editor.work.settings.snap}
        onclick={() => toggleSnap(editor)}
      />
      <span class="zoom">
        <Action glyph="minus" label="Zoom out" shortcut="-" onclick={() => zoom(editor, -1)} />
        <Action glyph="plus" label="Zoom in" shortcut="+" onclick={() => zoom(editor, 1)} />
      </span>
      <Action glyph="fit" label="Fit" shortcut="F" onclick={() => editor.fit()} />
    </Island>
  </div>
</div>

<style>
  .palette {
    position: absolute;
    inset: var(--space-3);
    z-index: 1;
    display: grid;
    align-content: space-between;
    pointer-events: none;
  }

  .top {
    display: grid;
    gap: var(--space-2);
    justify-items: start;
  }

  .top :global(.choice) {
    margin: 0 var(--space-2) 0 2px;
  }

  .top :global(.choice > span) {
    display: none;
  }

  .bottom {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
    align-items: end;
    justify-content: space-between;
  }

  p {
    margin: 0;
    padding: 0.1rem var(--space-2);
    border-radius: var(--radius);
    background: var(--ground);
    color: var(--muted);
    font-size: 0.8rem;
    line-height: 1.4;
  }

  .advice {
    background: var(--marking);
    color: var(--on-marking);
  }

  .zoom {
    display: contents;
  }

  @media (max-width: 32rem) {
    .palette {
      inset: var(--space-2);
    }

    .top :global(button:not([aria-pressed='true']) span),
    .zoom {
      display: none;
    }

    .top :global(.choice label) {
      padding-inline: var(--space-2);
    }
  }
</style>
