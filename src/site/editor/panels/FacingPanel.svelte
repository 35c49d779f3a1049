<script lang="ts">
  import Button from '../../stage/Button.svelte';
  import Group from '../controls/Group.svelte';
  import Note from '../controls/Note.svelte';
  import NumberField from '../controls/NumberField.svelte';
  import Row from '../controls/Row.svelte';
  import Select from '../controls/Select.svelte';
  import { useEditor } from '../editor.svelte.js';
  import {
    authoredOf,
    fillFrames,
    framesFromHeading,
    setAuthored,
    withFrames,
  } from '../model/frames.js';
  import { changeSpot, nameOf, spaceOf, spotsOf } from '../model/spots.js';
  import { AUTHORED } from '../model/types.js';
  import FramePreview from './FramePreview.svelte';
  import SheetGroup from './SheetGroup.svelte';
  import Stepper from './Stepper.svelte';

  const editor = useEditor();
  const { settled: work, subject, selected } = $derived(editor);
  const spots = $derived(spotsOf(work, subject));
  const frames = $derived(framesFromHeading(work, subject));
  const index = $derived(selected ? spots.findIndex((spot) => editor.isSelected(spot)) : -1);
  const authored = $derived(authoredOf(work, subject));
  const set = (frame?: number): void => editor.commit(changeSpot(work, spots[index], { frame }));
</script>

<Group title="Frames">
  {#snippet tools()}<Stepper />{/snippet}
  {#if selected && index >= 0}
    {@const { frame } = spaceOf(work, spots[index])}
    <NumberField
      label="Frame at {nameOf(selected).toLowerCase()}"
      whole
      min={0}
      max={work.sprite.frames - 1}
      value={frame}
      placeholder="{frames[index]}, from the heading"
      onchange={set}
      onclear={set}
    />
    <FramePreview frame={frame ?? frames[index]} />
  {/if}
  {#if index < 0}<Note>Select a point to set its frame.</Note>{/if}
  <Row>
    <Button disabled={!spots.length} onclick={() => editor.commit(fillFrames(work, subject))}>
      Fill from heading
    </Button>
    <Button disabled={!spots.length} onclick={() => editor.commit(withFrames(work, subject, []))}>
      Clear all
    </Button>
  </Row>
  <Select
    label="Between two frames"
    names={['Blend from one to the next', 'Follow the heading, corrected']}
    index={AUTHORED.indexOf(authored)}
    onchange={(at) => editor.commit(setAuthored(work, subject, AUTHORED[at]))}
  />
  <Note>
    {#if authored === 'blend'}
      The car turns evenly, whatever the road does between them.
    {:else}
      A frame that differs from the heading turns the car by that much, up to the points beside it.
    {/if}
    Beside a point with no frame, it follows the heading.
  </Note>
</Group>
<SheetGroup />
