<!-- @component Transforms a selection of several spots, by numbers. -->
<script lang="ts">
  import Button from '../../stage/Button.svelte';
  import { duplicate, flip, rotate, scale, transform } from '../commands.js';
  import NumberField from '../controls/NumberField.svelte';
  import Row from '../controls/Row.svelte';
  import { useEditor } from '../editor.svelte.js';
  import { MIN_SIZE, minus, tidy, times } from '../model/numbers.js';
  import { centreOf } from '../model/view.js';
  import type { Box } from '../model/view.js';

  const SIDES = [
    { label: 'Width', side: 'width', axis: 'x' },
    { label: 'Height', side: 'height', axis: 'y' },
  ] as const;

  const { bounds }: { bounds: Box } = $props();
  const editor = useEditor();
  const centre = $derived(times(centreOf(bounds), 1));
</script>

<Row>
  {#each SIDES as { axis } (axis)}
    <NumberField
      label="Middle {axis}"
      value={centre[axis]}
      onchange={(to) => transform(editor, { shift: minus({ ...centre, [axis]: to }, centre) })}
    />
  {/each}
  {#each SIDES.filter(({ side }) => bounds[side]) as { label, side, axis } (side)}
    <NumberField
      {label}
      min={MIN_SIZE}
      value={tidy(bounds[side])}
      onchange={(to) => transform(editor, { scale: { x: 1, y: 1, [axis]: to / bounds[side] } })}
    />
  {/each}
</Row>
<Row>
  <NumberField
    label="Rotate by (°)"
    placeholder="0"
    momentary
    onchange={(by) => rotate(editor, by)}
  />
  <NumberField
    label="Scale by (%)"
    placeholder="100"
    min={0.01}
    momentary
    onchange={(by) => scale(editor, by / 100)}
  />
  <Button onclick={() => duplicate(editor)}>Duplicate</Button>
</Row>
<Row>
  <Button onclick={() => flip(editor, 'x')}>Flip horizontally</Button>
  <Button onclick={() => flip(editor, 'y')}>Flip vertically</Button>
</Row>
