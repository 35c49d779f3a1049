<!-- @component Each point's frame: strong if it is set, and quiet if it comes from the heading. -->
<script lang="ts">
  import { useEditor } from '../editor.svelte.js';
  import { framesFromHeading } from '../model/frames.js';
  import { spaceOf, spotsOf } from '../model/spots.js';
  import Tag from './Tag.svelte';

  const editor = useEditor();
  const spots = $derived(spotsOf(editor.settled, editor.subject));
  const frames = $derived(framesFromHeading(editor.settled, editor.subject));
</script>

{#each spots as spot, index (index)}
  {@const at = spaceOf(editor.work, spot)}
  <Tag
    {at}
    text={`${at.frame ?? frames[index]}`}
    tone={at.frame === undefined ? 'quiet' : 'strong'}
  />
{/each}
