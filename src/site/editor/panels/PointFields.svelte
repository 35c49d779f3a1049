<script lang="ts">
  import Button from '../../stage/Button.svelte';
  import Toggle from '../../stage/Toggle.svelte';
  import { drawFrom, insertAfterSelected, joinPaths, splitAtSelected } from '../commands.js';
  import Row from '../controls/Row.svelte';
  import NumberField from '../controls/NumberField.svelte';
  import TextField from '../controls/TextField.svelte';
  import { useEditor } from '../editor.svelte.js';
  import { handlesAt, withHandle } from '../model/handles.js';
  import { amended } from '../model/lists.js';
  import { setCorner, withPoint } from '../model/path-edits.js';
  import { canSplit, otherEnds } from '../model/splice.js';
  import type { Details, DrawnPath, DrawnPoint } from '../model/types.js';
  import { withPath } from '../model/work.js';
  import DataField from './DataField.svelte';
  import PairFields from './PairFields.svelte';

  const { subject, index }: { subject: number; index: number } = $props();
  const editor = useEditor();
  const path = $derived(editor.work.paths[subject]);
  const point = $derived(path.points[index]);
  const change = (next: DrawnPath): void => editor.commit(withPath(editor.work, subject, next));
  const replace = (next: DrawnPoint): void => change(withPoint(path, index, next));
  const set = (details: Details): void => replace(amended(point, details));
</script>

<Row>
  <TextField
    label="Point name"
    value={point.name ?? ''}
    onchange={(name) => set({ name: name || undefined })}
  />
  <NumberField
    label="Wait (ms)"
    min={0}
    value={point.wait}
    onchange={(wait) => set({ wait: wait || undefined })}
    onclear={() => set({ wait: undefined })}
  />
  {#key index}<DataField value={point.data} onchange={(data) => set({ data })} />{/key}
</Row>
{#if path.curve === 'hermite' && !point.corner}
  <PairFields
    name="Velocity"
    value={{ x: point.vx ?? 0, y: point.vy ?? 0 }}
    onchange={({ x: vx, y: vy }) => replace({ ...point, vx, vy })}
  />
{:else if path.curve === 'bezier'}
  {#each handlesAt(path, index) as [side, value] (side)}
    <PairFields
      name="Handle {side}"
      {value}
      onchange={(to) => replace(withHandle(point, 'bezier', side, to))}
    />
  {/each}
{/if}
<Row>
  {#if path.curve !== 'polyline'}
    <Toggle
      label="Corner"
      bind:checked={() => !!point.corner, (on) => change(setCorner(path, index, on))}
    />
  {/if}
  {#if path.closed || index < path.points.length - 1}
    <Button onclick={() => insertAfterSelected(editor)}>Insert after</Button>
  {/if}
  {#if canSplit(path, index)}
    <Button onclick={() => splitAtSelected(editor)}>Split here</Button>
  {:else}
    <Button onclick={() => drawFrom(editor, index ? 'end' : 'start')}>Draw from here</Button>
    {#if otherEnds(editor.work, subject).length}
      <Button onclick={() => joinPaths(editor)}>Join to the nearest path</Button>
    {/if}
  {/if}
</Row>
