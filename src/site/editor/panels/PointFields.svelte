<script lang="ts">
  import Button from '../../stage/Button.svelte';
  import Toggle from '../../stage/Toggle.svelte';
  import { insertAfterSelected } from '../commands.js';
  import Row from '../controls/Row.svelte';
  import { useEditor } from '../editor.svelte.js';
  import { handlesAt, withHandle } from '../model/handles.js';
  import { setCorner, withPoint } from '../model/path-edits.js';
  import type { DrawnPath, DrawnPoint } from '../model/types.js';
  import { withPath } from '../model/work.js';
  import PairFields from './PairFields.svelte';

  const { subject, index }: { subject: number; index: number } = $props();
  const editor = useEditor();
  const path = $derived(editor.work.paths[subject]);
  const point = $derived(path.points[index]);
  const change = (next: DrawnPath): void => editor.commit(withPath(editor.work, subject, next));
  const replace = (next: DrawnPoint): void => change(withPoint(path, index, next));
</script>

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
  <Button
    disabled={!path.closed && index === path.points.length - 1}
    onclick={() => insertAfterSelected(editor)}
  >
    Insert after
  </Button>
</Row>
