<script lang="ts">
  import Button from '../../stage/Button.svelte';
  import Toggle from '../../stage/Toggle.svelte';
  import Action from '../controls/Action.svelte';
  import DraftSlider from '../controls/DraftSlider.svelte';
  import Group from '../controls/Group.svelte';
  import Note from '../controls/Note.svelte';
  import Row from '../controls/Row.svelte';
  import Select from '../controls/Select.svelte';
  import TextField from '../controls/TextField.svelte';
  import { useEditor } from '../editor.svelte.js';
  import { amended } from '../model/lists.js';
  import { setClosed, setCurve } from '../model/path-edits.js';
  import { reversed } from '../model/turning.js';
  import { CURVES } from '../model/types.js';
  import type { DrawnPath } from '../model/types.js';
  import { addPath, removePath, withPath } from '../model/work.js';

  const { subject }: { subject: number } = $props();
  const editor = useEditor();
  const { work } = $derived(editor);
  const path = $derived(work.paths[subject]);
  const change = (next: DrawnPath): void => editor.commit(withPath(work, subject, next));

  function add(): void {
    const next = work.paths.length;
    const added = addPath(work);
    // What is drawn beside a track is in the same metres.
    const placed = amended(added.paths[next], { origin: path.origin });
    editor.apply({ work: withPath(added, next, placed), subject: next });
  }
</script>

<Group title="Path">
  {#snippet tools()}
    <Action glyph="plus" label="Add a path" onclick={add} />
    <Action
      glyph="remove"
      label="Delete this path"
      onclick={() =>
        editor.apply({ work: removePath(work, subject), subject: Math.max(subject - 1, 0) })}
    />
  {/snippet}
  {#if work.paths.length > 1}
    <Select
      label="Editing"
      names={work.paths.map(({ name }) => name)}
      index={subject}
      onchange={(index) => editor.show(index)}
    />
  {/if}
  <Row>
    <TextField label="Name" value={path.name} onchange={(name) => change({ ...path, name })} />
    <Select
      label="Curve"
      names={['Catmull-Rom', 'Hermite', 'Bézier', 'Polyline']}
      index={CURVES.indexOf(path.curve)}
      onchange={(index) => change(setCurve(path, CURVES[index]))}
    />
  </Row>
  {#if path.curve === 'catmullRom'}
    <DraftSlider
      label="Alpha"
      value={path.alpha}
      edit={(alpha) => withPath(work, subject, { ...path, alpha })}
    />
  {/if}
  <Row>
    <Toggle label="Closed" bind:checked={() => path.closed, (on) => change(setClosed(path, on))} />
    <Button
      disabled={path.points.length < 2}
      onclick={() => editor.apply({ work: reversed(work, subject) })}
    >
      Reverse
    </Button>
  </Row>
  {#if path.origin}
    <Note>In metres from longitude {path.origin.lng}, latitude {path.origin.lat}.</Note>
  {/if}
</Group>
