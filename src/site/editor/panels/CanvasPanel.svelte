<script lang="ts">
  import Toggle from '../../stage/Toggle.svelte';
  import { toggleGrid, toggleSnap } from '../commands.js';
  import DraftSlider from '../controls/DraftSlider.svelte';
  import Group from '../controls/Group.svelte';
  import Note from '../controls/Note.svelte';
  import NumberField from '../controls/NumberField.svelte';
  import Row from '../controls/Row.svelte';
  import { useEditor } from '../editor.svelte.js';
  import { MIN_SIZE } from '../model/numbers.js';
  import type { Picture, Settings } from '../model/types.js';
  import { adjusted } from '../model/work.js';
  import PairFields from './PairFields.svelte';
  import PictureButtons from './PictureButtons.svelte';

  const editor = useEditor();
  const { work } = $derived(editor);
  const { background, images, settings } = $derived(work);
  const set = (patch: Partial<Settings>): void => editor.commit(adjusted(work, 'settings', patch));

  function setPicture(picture: Picture | undefined): void {
    editor.commit(adjusted(work, 'images', { background: picture }));
    if (picture) editor.fit();
    else if (editor.tool === 'background') editor.use('select');
  }
</script>

<Group title="Background">
  <PictureButtons label="Load an image…" picture={images.background} onchange={setPicture} />
  {#if images.background}
    <PairFields
      name="Image"
      value={background}
      onchange={(to) => editor.commit(adjusted(work, 'background', to))}
    />
    <Row>
      <NumberField
        label="Units per pixel"
        min={MIN_SIZE}
        value={background.scale}
        onchange={(scale) => editor.commit(adjusted(work, 'background', { scale }))}
      />
      <Toggle
        label="Drag to move"
        bind:checked={
          () => editor.tool === 'background', (on) => editor.use(on ? 'background' : 'select')
        }
      />
    </Row>
    <DraftSlider
      label="Opacity"
      value={background.opacity}
      edit={(opacity) => adjusted(work, 'background', { opacity })}
    />
  {:else}
    <Note>Trace over your map or your board's art. One pixel of it is one unit.</Note>
  {/if}
</Group>
<Group title="Measures">
  <Row>
    <NumberField
      label="Grid"
      min={MIN_SIZE}
      value={settings.grid}
      onchange={(grid) => set({ grid })}
    />
    <NumberField
      label="Marks every"
      min={MIN_SIZE}
      value={settings.marks}
      onchange={(marks) => set({ marks })}
    />
  </Row>
  <Row>
    <Toggle
      label="Show the grid"
      bind:checked={() => settings.showGrid, () => toggleGrid(editor)}
    />
    <Toggle label="Snap to the grid" bind:checked={() => settings.snap, () => toggleSnap(editor)} />
  </Row>
</Group>
