<!-- @component One of a list of names, by its index. -->
<script lang="ts">
  import Field from './Field.svelte';

  interface Props {
    label: string;
    names: readonly string[];
    index: number;
    onchange: (index: number) => void;
  }
  const { label, names, index, onchange }: Props = $props();
</script>

<Field {label}>
  {#snippet children(id)}
    <select {id} value={index} onchange={(event) => onchange(event.currentTarget.selectedIndex)}>
      {#each names as name, at (at)}<option value={at}>{name}</option>{/each}
    </select>
  {/snippet}
</Field>
