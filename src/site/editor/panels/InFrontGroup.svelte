<script lang="ts">
  import Toggle from '../../stage/Toggle.svelte';
  import Group from '../controls/Group.svelte';
  import Note from '../controls/Note.svelte';
  import NumberField from '../controls/NumberField.svelte';
  import Row from '../controls/Row.svelte';
  import { useEditor } from '../editor.svelte.js';
  import { changeSeat } from '../model/sprite-edits.js';

  const { seat }: { seat: number } = $props();
  const editor = useEditor();
  const { work } = $derived(editor);
  const { inFront } = $derived(work.seats[seat]);
  const max = $derived(work.sprite.frames - 1);
  const set = (inFront?: [number, number]): void =>
    editor.commit(changeSeat(work, seat, { inFront }));
</script>

<Group title="Drawing order">
  <Toggle
    label="In front for some frames"
    bind:checked={() => !!inFront, (on) => set(on ? [0, Math.floor(max / 2)] : undefined)}
  />
  {#if inFront}
    {@const [first, last] = inFront}
    <Row>
      <NumberField
        label="First frame"
        whole
        min={0}
        {max}
        value={first}
        onchange={(to) => set([to, last])}
      />
      <NumberField
        label="Last frame"
        whole
        min={0}
        {max}
        value={last}
        onchange={(to) => set([first, to])}
      />
    </Row>
  {/if}
  <Note>The first seat is on top, unless another is in front. A range may wrap past frame 0.</Note>
</Group>
