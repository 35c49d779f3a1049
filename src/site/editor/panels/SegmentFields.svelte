<script lang="ts">
  import type { Board } from 'wayline';
  import Button from '../../stage/Button.svelte';
  import Note from '../controls/Note.svelte';
  import NumberField from '../controls/NumberField.svelte';
  import Row from '../controls/Row.svelte';
  import { useEditor } from '../editor.svelte.js';
  import { isMarked, spaceTiles } from '../model/board-edits.js';
  import { counted } from '../model/lists.js';
  import { shown } from '../model/numbers.js';
  import { reversedSegment } from '../model/turning.js';

  const { seg }: { seg: number } = $props();
  const editor = useEditor();
  const { board } = $derived(editor);
  const { from, to, tiles } = $derived(board.segments[seg]);
  const length = $derived(editor.roads[seg].reduce((sum, { path }) => sum + path.length, 0));
  const marked = $derived(tiles.filter(isMarked).length);
  const change = (next: Board): void => editor.commit({ ...editor.work, board: next });
</script>

<Row>
  <NumberField
    label="Tiles"
    whole
    min={marked}
    max={Math.max(tiles.length, 2000)}
    value={tiles.length}
    onchange={(count) => change(spaceTiles(board, seg, count))}
  />
  <Button disabled={!tiles.length} onclick={() => change(spaceTiles(board, seg, tiles.length))}>
    Space evenly
  </Button>
  <Button onclick={() => editor.apply(reversedSegment(editor.work, seg))}>Reverse</Button>
</Row>
<Note>
  From branch {from} to branch {to}, {shown(length)} long. A new count of tiles is spaced evenly.
  {#if marked}It keeps the {counted(marked, 'tile')} with a mark, frame or data.{/if}
</Note>
