<!-- @component Opens the present path or board in the playground, running, in a tab of its own. -->
<script lang="ts">
  import { href } from '../../links.js';
  import { vouchFor } from '../../playground/handover.js';
  import { writeLink } from '../../playground/link.js';
  import Note from '../controls/Note.svelte';
  import { useEditor } from '../editor.svelte.js';
  import { playgroundCode } from '../files/export-playground.js';
  import { messageOf } from '../files/text.js';

  const { settled, subject } = useEditor();
</script>

{#await writeLink(playgroundCode(settled, subject)) then fragment}
  <a
    class="button"
    target="_blank"
    href={href(`/playground/${fragment}`)}
    onclick={() => vouchFor(fragment)}
  >
    Open in the playground
  </a>
{:catch error}
  <Note>This cannot be opened in the playground. {messageOf(error)}</Note>
{/await}

<style>
  a {
    min-height: 2.125rem;
    margin-right: auto;
    padding: 0 0.85rem;
  }

  @media (max-width: 32rem) {
    a {
      flex-basis: 100%;
      justify-content: center;
    }
  }
</style>
