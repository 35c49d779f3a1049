<!-- @component The fields of whatever is selected. -->
<script lang="ts">
  import Action from '../controls/Action.svelte';
  import Group from '../controls/Group.svelte';
  import Note from '../controls/Note.svelte';
  import { useEditor } from '../editor.svelte.js';
  import { changeSpot, nameOf, spaceOf } from '../model/spots.js';
  import PairFields from './PairFields.svelte';
  import PointFields from './PointFields.svelte';
  import SegmentFields from './SegmentFields.svelte';
  import SpaceFields from './SpaceFields.svelte';
  import Stepper from './Stepper.svelte';

  const editor = useEditor();
  const { work, selected, subject } = $derived(editor);
</script>

<Group title={selected ? nameOf(selected) : 'Nothing selected'}>
  {#snippet tools()}
    <Stepper />
    <Action
      glyph="remove"
      label="Delete the selection"
      shortcut="Delete"
      disabled={!selected}
      onclick={() => editor.removeSelected()}
    />
  {/snippet}
  {#if !selected}
    <Note>
      {subject === 'board'
        ? 'Select a segment to space its tiles evenly, or a tile or branch to make it a stop or an end.'
        : 'Select a point to place it exactly, or to make it a corner.'}
    </Note>
  {:else if selected.kind === 'segment'}
    <SegmentFields seg={selected.seg} />
  {:else}
    <PairFields
      value={spaceOf(work, selected)}
      onchange={(to) => editor.commit(changeSpot(work, selected, to))}
    />
    {#if selected.kind === 'point'}
      <PointFields subject={selected.path} index={selected.index} />
    {:else}
      <SpaceFields at={selected} />
    {/if}
  {/if}
</Group>
