<!-- @component Runs the test car: round a path, or spin by spin over the board. -->
<script lang="ts">
  import { walk } from 'wayline';
  import Tool from '../chrome/Tool.svelte';
  import Button from '../stage/Button.svelte';
  import Island from './controls/Island.svelte';
  import Row from './controls/Row.svelte';
  import { useDrive } from './drive.svelte.js';
  import { useEditor } from './editor.svelte.js';
  import { counted } from './model/lists.js';
  import { shown } from './model/numbers.js';
  import { exists, nameOf } from './model/spots.js';

  const editor = useEditor();
  const drive = useDrive();
  const { subject, work, settled } = $derived(editor);
  const { fork, position, busy } = $derived(drive);
  let spun = $state(0);

  const standing = $derived(position && !busy && exists(settled, position) ? position : undefined);
  const finished = $derived(standing && walk(settled.board, standing, 0).stoppedBy === 'end');
  const news = $derived.by(() => {
    if (fork) return `${counted(fork.stepsLeft, 'step')} left. Which way?`;
    if (standing) return `${nameOf(standing)}${finished ? ': the end' : ''}`;
    return busy ? `Spun ${spun}` : '';
  });

  function spin(): void {
    if (busy || finished) return;
    spun = 1 + Math.floor(Math.random() * 6);
    drive.spin(spun);
  }

  function choose(exit: number): void {
    drive.choose(exit);
    document.getElementById('editor-spin')?.focus();
  }
</script>

<Island label="Test car">
  {#if subject === 'board'}
    <!-- Not `disabled` while the car moves, which would lose the keyboard's place. -->
    <Button
      id="editor-spin"
      primary
      disabled={!work.board.segments.length}
      aria-disabled={busy || finished}
      onclick={spin}
    >
      Spin
    </Button>
    <output class:empty={!news}>{news}</output>
    {#if fork}<Row>
        {#each fork.exits as exit (exit)}<Button onclick={() => choose(exit)}>
            Segment {exit}
          </Button>{/each}
      </Row>{/if}
    {#if position}<Tool
        icon="restart"
        label="Take the car off"
        onclick={() => drive.leave()}
      />{/if}
  {:else}
    <Tool
      icon={drive.playing ? 'pause' : 'play'}
      label={drive.playing ? 'Pause the car' : 'Run the car'}
      onclick={() => (drive.playing = !drive.playing)}
    />
    <span>Length <b data-length>{shown(editor.curve?.length ?? 0)}</b></span>
  {/if}
</Island>

<style>
  output:not(.empty),
  span {
    padding: 0 var(--space-2);
    font-variant-numeric: tabular-nums;
  }

  :global(.button[aria-disabled='true']):has(+ output) {
    opacity: 0.45;
  }
</style>
