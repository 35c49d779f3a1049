<!-- @component The paths of a file, to choose from. The longest is first, and is chosen. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import Button from '../../stage/Button.svelte';
  import Note from '../controls/Note.svelte';
  import Row from '../controls/Row.svelte';
  import { curveOf } from '../model/curve.js';
  import { counted } from '../model/lists.js';
  import { shown } from '../model/numbers.js';
  import type { DrawnPath } from '../model/types.js';

  const PAGE = 60;
  let { paths, chosen = $bindable() }: { paths: DrawnPath[]; chosen: DrawnPath[] } = $props();
  const sorted = $derived(paths.toSorted((a, b) => curveOf(b).length - curveOf(a).length));
  let listed = $state(PAGE);
  onMount(() => {
    chosen = sorted.slice(0, 1);
  });

  function toggle(path: DrawnPath): void {
    chosen = paths.filter((each) => chosen.includes(each) !== (each === path));
  }
</script>

{#if !paths.length}
  <Note alert>The file holds no path that can be edited.</Note>
{:else if paths.length > 1}
  <Row>
    <span>The file holds {paths.length} paths. Choose those to add.</span>
    <Button onclick={() => (chosen = paths)}>All</Button>
    <Button onclick={() => (chosen = [])}>None</Button>
  </Row>
{/if}
<div>
  {#each sorted.slice(0, listed) as path (path)}
    {@const curve = curveOf(path)}
    {@const { minX, minY, width, height } = curve.bounds()}
    {@const margin = Math.max(width, height) / 16 || 1}
    <label>
      <input type="checkbox" checked={chosen.includes(path)} onchange={() => toggle(path)} />
      <svg
        viewBox="{minX - margin} {minY - margin} {width + 2 * margin} {height + 2 * margin}"
        aria-hidden="true"
      >
        <path d={curve.toSvg()} />
      </svg>
      <b>{path.name}</b>
      <small>{counted(path.points.length, 'point')}, {shown(curve.length)} long</small>
    </label>
  {/each}
</div>
{#if paths.length > listed}<Row>
    <Button onclick={() => (listed += PAGE)}>Show more</Button>
  </Row>{/if}

<style>
  span {
    flex: 1 1 12rem;
    align-self: center;
  }

  div {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(8.5rem, 1fr));
    gap: var(--space-2);
  }

  label {
    position: relative;
    padding: var(--space-2);
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    cursor: pointer;
  }

  label:has(:checked) {
    border-color: var(--accent);
    background: var(--accent-soft);
  }

  input {
    position: absolute;
    margin: 0;
    accent-color: var(--accent);
  }

  svg {
    width: 100%;
    height: 5rem;
  }

  path {
    fill: none;
    stroke: var(--accent);
    stroke-width: 2;
    vector-effect: non-scaling-stroke;
  }

  b,
  small {
    display: block;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
