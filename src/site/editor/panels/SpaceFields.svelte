<script lang="ts">
  import { shortestRoute } from 'wayline';
  import type { BoardPosition } from 'wayline';
  import Button from '../../stage/Button.svelte';
  import Toggle from '../../stage/Toggle.svelte';
  import { duplicate } from '../commands.js';
  import Note from '../controls/Note.svelte';
  import Row from '../controls/Row.svelte';
  import { START, useDrive } from '../drive.svelte.js';
  import { useEditor } from '../editor.svelte.js';
  import { makeStart } from '../model/board-edits.js';
  import { counted } from '../model/lists.js';
  import { changeSpot, nameOf, spaceOf } from '../model/spots.js';
  import DataField from './DataField.svelte';

  const { at }: { at: BoardPosition } = $props();
  const editor = useEditor();
  const drive = useDrive();
  const work = $derived(editor.settled);
  const space = $derived(spaceOf(work, at));
  const route = $derived(shortestRoute(work.board, START, at));
  const own = $derived(
    Object.keys(space).filter((key) => !/^(x|y|frame|stop|end|data)$/.test(key)),
  );

  const mark = (key: 'stop' | 'end', on: boolean): void =>
    editor.commit(changeSpot(work, at, { [key]: on || undefined }));
  const startAt = (idx: number): void =>
    editor.apply({ work: { ...work, board: makeStart(work.board, idx) }, selected: START });
</script>

<Row>
  <Toggle label="Stop" bind:checked={() => !!space.stop, (on) => mark('stop', on)} />
  <Toggle label="End" bind:checked={() => !!space.end, (on) => mark('end', on)} />
  {#key nameOf(at)}<DataField
      value={space.data}
      onchange={(data) => editor.commit(changeSpot(work, at, { data }))}
    />{/key}
</Row>
<Row>
  <Button onclick={() => drive.park(at)}>Put the car here</Button>
  {#if at.kind === 'branch' && at.idx}<Button onclick={() => startAt(at.idx)}>
      Start here
    </Button>{/if}
  <Button onclick={() => duplicate(editor)}>Duplicate</Button>
</Row>
<Note>
  {#if !route}
    No route leads here.
  {:else if route.length > 1}
    {counted(route.length - 1, 'step')} from the start, by the shortest route.
  {:else}
    Cars start here.
  {/if}
  {#if own.length}It also holds {own.join(', ')}, which the export keeps.{/if}
</Note>
