<!-- @component The buttons and the hint that float over the canvas. -->
<script lang="ts">
  import Choice from '../stage/Choice.svelte';
  import { toggleSnap, zoom } from './commands.js';
  import Action from './controls/Action.svelte';
  import Island from './controls/Island.svelte';
  import DriveBar from './DriveBar.svelte';
  import { useEditor } from './editor.svelte.js';
  import { nameOfAll } from './model/spots.js';
  import { extremesOf } from './model/view.js';
  import { hintFor, latchesFor, toolsFor } from './toolbox.js';

  const editor = useEditor();
  const { history, subject, selection } = $derived(editor);
  const latches = $derived(latchesFor(editor));

  function switchTo(mode: string): void {
    editor.show(mode === 'Board' ? 'board' : editor.lastPath);
    if (extremesOf(editor.work, editor.subject).length) editor.fit();
  }
</script>

<div class="palette">
  <div class="top">
    <div class="tools">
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
      {#if latches.length}
        <div class="latches">
          <Island label="Modifiers">
            {#each latches as { modifier, label, key } (modifier)}
              <Action
                {label}
                shortcut="or hold {key}"
                aria-pressed={editor.latched[modifier]}
                onclick={() => (editor.latched[modifier] = !editor.latched[modifier])}
              />
            {/each}
          </Island>
        </div>
      {/if}
    </div>
    <p role="status" class:advice={editor.advice}>{editor.advice || hintFor(editor)}</p>
    <span role="status" class="visually-hidden">
      {selection.length ? `${nameOfAll(selection)} selected` : ''}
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
      <span class="zoom">
        <Action label="Keys" shortcut="?" onclick={() => (editor.dialog = 'keys')} />
      </span>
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

  .tools {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1) var(--space-2);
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

    .top {
      gap: var(--space-1);
    }

    .tools {
      gap: var(--space-1);
    }

    .latches :global(button) {
      padding-inline: 0.4rem;
      font-size: 0.8rem;
    }

    p {
      font-size: 0.72rem;
      line-height: 1.3;
    }

    .top :global(button span),
    .zoom {
      display: none;
    }

    .top :global(.choice label) {
      padding-inline: var(--space-2);
    }
  }
</style>
