<script lang="ts">
  import Button from '../../stage/Button.svelte';
  import Slider from '../../stage/Slider.svelte';
  import Action from '../controls/Action.svelte';
  import Group from '../controls/Group.svelte';
  import Note from '../controls/Note.svelte';
  import Row from '../controls/Row.svelte';
  import Select from '../controls/Select.svelte';
  import TextField from '../controls/TextField.svelte';
  import { useEditor } from '../editor.svelte.js';
  import { addSeat, changeSeat, MAX_SEATS, placeSeat, turnSeat } from '../model/sprite-edits.js';
  import InFrontGroup from './InFrontGroup.svelte';
  import PairFields from './PairFields.svelte';
  import SeatPad from './SeatPad.svelte';

  const editor = useEditor();
  const { work } = $derived(editor);
  const { seats } = $derived(work);
  const { frames } = $derived(work.sprite);

  const wanted = $state({ seat: 0, frame: 0 });
  const seat = $derived(Math.min(wanted.seat, seats.length - 1));
  const frame = $derived(Math.min(wanted.frame, frames - 1));

  function step(way: number): void {
    wanted.frame = (frame + way + frames) % frames;
  }

  function add(): void {
    wanted.seat = seats.length;
    editor.commit(addSeat(work));
  }
</script>

<Group title="Seats">
  {#snippet tools()}
    <Action glyph="plus" label="Add a seat" disabled={seats.length >= MAX_SEATS} onclick={add} />
    <Action
      glyph="remove"
      label="Delete this seat"
      disabled={!seats.length}
      onclick={() => editor.commit({ ...work, seats: seats.toSpliced(seat, 1) })}
    />
  {/snippet}
  {#if seats.length}
    <Row>
      <Select
        label="Seat"
        names={seats.map(({ name }) => name)}
        index={seat}
        onchange={(index) => (wanted.seat = index)}
      />
      <TextField
        label="Name"
        value={seats[seat].name}
        onchange={(name) => editor.commit(changeSeat(work, seat, { name }))}
      />
    </Row>
    <SeatPad {seat} {frame} onstep={step} />
    <div class="frames">
      <Slider
        label="Frame"
        max={frames - 1}
        bind:value={() => frame, (to) => (wanted.frame = to)}
      />
      <Action glyph="previous" label="Previous frame" onclick={() => step(-1)} />
      <Action glyph="next" label="Next frame" onclick={() => step(1)} />
    </div>
    <PairFields
      name="Offset"
      value={seats[seat].offset[frame]}
      onchange={(to) => editor.commit(placeSeat(work, seat, frame, to))}
    />
    <Row>
      <Button onclick={() => editor.commit(turnSeat(work, seat, frame))}>
        Fill all frames by turning this one
      </Button>
    </Row>
  {:else}
    <Note>Add a seat for each rider that is drawn apart from the vehicle.</Note>
  {/if}
</Group>
{#if seats.length}<InFrontGroup {seat} />{/if}

<style>
  .frames {
    display: flex;
  }
</style>
