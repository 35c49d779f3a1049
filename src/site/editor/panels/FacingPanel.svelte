<script lang="ts">
  import Button from '../../stage/Button.svelte';
  import Group from '../controls/Group.svelte';
  import Note from '../controls/Note.svelte';
  import NumberField from '../controls/NumberField.svelte';
  import Row from '../controls/Row.svelte';
  import { useEditor } from '../editor.svelte.js';
  import { framesFromHeading, withFrames } from '../model/frames.js';
  import { changeSpot, nameOf, spaceOf, spotsOf } from '../model/spots.js';
  import FramePreview from './FramePreview.svelte';
  import SheetGroup from './SheetGroup.svelte';
  import Stepper from './Stepper.svelte';

  const editor = useEditor();
  const { settled: work, subject, selected } = $derived(editor);
  const spots = $derived(spotsOf(work, subject));
  const frames = $derived(framesFromHeading(work, subject));
  const index = $derived(spots.findIndex((spot) => editor.isSelected(spot)));
  const set = (frame?: number): void => editor.commit(changeSpot(work, spots[index], { frame }));
</script>

<Group title="Frames">
  {#snippet tools()}<Stepper />{/snippet}
  {#if selected && index >= 0}
    {@const { frame } = spaceOf(work, spots[index])}
    <FramePreview frame={frame ?? frames[index]} />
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
  {/if}
  <Note>
    {#if index < 0}Select a point to set its frame.{/if}
    Between two points that both have a frame, the car blends them. Elsewhere it follows the heading.
  </Note>
  <Row>
    <Button
      disabled={!spots.length}
      onclick={() => editor.commit(withFrames(work, subject, frames))}
    >
      Fill from heading
    </Button>
    <Button disabled={!spots.length} onclick={() => editor.commit(withFrames(work, subject, []))}>
      Clear all
    </Button>
  </Row>
</Group>
<SheetGroup />
