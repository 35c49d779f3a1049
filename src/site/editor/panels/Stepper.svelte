<!-- @component Buttons that move the selection along. -->
<script lang="ts">
  import { selectNext } from '../commands.js';
  import Action from '../controls/Action.svelte';
  import { useEditor } from '../editor.svelte.js';

  const editor = useEditor();
</script>

<Action
  glyph="previous"
  label="Select the previous"
  shortcut="P"
  onclick={() => selectNext(editor, -1)}
/>
<Action glyph="next" label="Select the next" shortcut="N" onclick={() => selectNext(editor, 1)} />
