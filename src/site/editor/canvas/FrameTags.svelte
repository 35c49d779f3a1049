<!-- @component Each point's frame: strong if it is set, and quiet if it comes from the heading. -->
<script lang="ts">
  import { useEditor } from '../editor.svelte.js';
  import { framesFromHeading } from '../model/frames.js';
  import { spaceOf, spotsOf } from '../model/spots.js';
  import { holds } from '../model/view.js';
  import Tag from './Tag.svelte';

  /** More than this many would only cover each other. Zooming in brings them back. */
  const MAX_TAGS = 600;

  const editor = useEditor();
  const spots = $derived(spotsOf(editor.settled, editor.subject));
  const frames = $derived(framesFromHeading(editor.settled, editor.subject));
  const shown = $derived.by(() => {
    const { settled, box } = editor;
    const inView = [...spots.keys()].filter((index) => holds(box, spaceOf(settled, spots[index])));
    return inView.length > MAX_TAGS ? [] : inView;
  });
</script>

{#each shown as index (index)}
  {@const at = spaceOf(editor.work, spots[index])}
  <Tag
    {at}
    text={`${at.frame ?? frames[index]}`}
    tone={at.frame === undefined ? 'quiet' : 'strong'}
  />
{/each}
