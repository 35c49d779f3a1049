<script lang="ts">
  import Group from '../controls/Group.svelte';
  import Note from '../controls/Note.svelte';
  import { useEditor } from '../editor.svelte.js';
  import { counted } from '../model/lists.js';

  const editor = useEditor();
  const { branches, segments } = $derived(editor.settled.board);
  const tiles = $derived(segments.reduce((sum, each) => sum + each.tiles.length, 0));
</script>

<Group title="Board">
  <Note>
    {#if segments.length}
      {counted(branches.length, 'branch', 'branches')}, {counted(segments.length, 'segment')}, {counted(
        tiles,
        'tile',
      )}
    {:else}
      Place a <b>branch</b> at the start, each fork and the end. <b>Join</b> them with one-way
      segments, then give each segment its <b>tiles</b>.
    {/if}
  </Note>
</Group>
