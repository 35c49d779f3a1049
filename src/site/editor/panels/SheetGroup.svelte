<script lang="ts">
  import Toggle from '../../stage/Toggle.svelte';
  import { loadSheet } from '../commands.js';
  import Group from '../controls/Group.svelte';
  import Note from '../controls/Note.svelte';
  import NumberField from '../controls/NumberField.svelte';
  import Row from '../controls/Row.svelte';
  import { useEditor } from '../editor.svelte.js';
  import { MIN_SIZE, tidy } from '../model/numbers.js';
  import { MAX_SHEET_FRAMES } from '../model/sheet-layout.js';
  import { setFrameCount, setSpriteWidth } from '../model/sprite-edits.js';
  import type { Sprite } from '../model/types.js';
  import { adjusted } from '../model/work.js';
  import PictureButtons from './PictureButtons.svelte';
  import SheetCuts from './SheetCuts.svelte';

  const editor = useEditor();
  const { work } = $derived(editor);
  const { sprite, images } = $derived(work);
  const change = (patch: Partial<Sprite>): void => editor.commit(adjusted(work, 'sprite', patch));
</script>

<Group title="Sprite sheet">
  <PictureButtons
    label="Load a sheet…"
    picture={images.sprite}
    onchange={(sheet) => loadSheet(editor, sheet)}
  />
  {#if images.sprite}<SheetCuts sheet={images.sprite} />{/if}
  <Row>
    {#if images.sprite}
      <NumberField
        label="Frames"
        whole
        min={1}
        max={MAX_SHEET_FRAMES}
        value={sprite.frames}
        onchange={(frames) => editor.commit(setFrameCount(work, frames))}
      />
      <NumberField
        label="Columns"
        whole
        min={1}
        max={sprite.frames}
        value={sprite.columns}
        onchange={(columns) => change({ columns })}
      />
    {/if}
    <NumberField
      label="Drawn width"
      min={MIN_SIZE}
      value={sprite.width}
      onchange={(width) => editor.commit(setSpriteWidth(work, width))}
    />
  </Row>
  {#if images.sprite}
    <Row>
      <NumberField
        label="Frame 0 faces (°)"
        value={tidy((sprite.zero * 180) / Math.PI)}
        onchange={(degrees) => change({ zero: (degrees * Math.PI) / 180 })}
      />
      <Toggle
        label="Clockwise"
        bind:checked={() => sprite.clockwise, (clockwise) => change({ clockwise })}
      />
    </Row>
    <Note>0° is to the right, and 90° is down.</Note>
  {:else}
    <Note>
      This is Wayline's car. A sheet of your own holds one full turn, from left to right and then
      downward.
    </Note>
  {/if}
</Group>
