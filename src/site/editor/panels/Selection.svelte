<!-- @component The fields of whatever is selected. -->
<script lang="ts">
  import Button from '../../stage/Button.svelte';
  import { removeSelected, selectAll } from '../commands.js';
  import Action from '../controls/Action.svelte';
  import Group from '../controls/Group.svelte';
  import Note from '../controls/Note.svelte';
  import Row from '../controls/Row.svelte';
  import { useEditor } from '../editor.svelte.js';
  import { changeSpot, nameOfAll, spaceOf } from '../model/spots.js';
  import PairFields from './PairFields.svelte';
  import PointFields from './PointFields.svelte';
  import SegmentFields from './SegmentFields.svelte';
  import SeveralFields from './SeveralFields.svelte';
  import SpaceFields from './SpaceFields.svelte';
  import Stepper from './Stepper.svelte';

  const editor = useEditor();
  const { work, selected, selection, subject } = $derived(editor);
</script>

<Group title={selection.length ? nameOfAll(selection) : 'Nothing selected'}>
  {#snippet tools()}
    <Stepper />
    <Action
      glyph="remove"
      label="Delete the selection"
      shortcut="Delete"
      disabled={!selection.length}
      onclick={() => removeSelected(editor)}
    />
  {/snippet}
  {#if selection.length > 1 && editor.bounds}
    <SeveralFields bounds={editor.bounds} />
  {:else if !selected}
    <Note>
      {subject === 'board'
        ? 'Select a segment to space its tiles evenly, or a tile or branch to make it a stop or an end.'
        : 'Select a point to place it exactly or to name it, or several to transform them.'}
    </Note>
    <Row><Button onclick={() => selectAll(editor)}>Select all</Button></Row>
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
