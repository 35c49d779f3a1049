<script lang="ts">
  import Field from './Field.svelte';

  interface Props {
    label: string;
    value: string;
    onchange: (value: string) => void;
    placeholder?: string;
  }
  const { label, value, onchange, placeholder }: Props = $props();
</script>

<Field {label}>
  {#snippet children(id)}
    <input
      {id}
      type="text"
      {value}
      {placeholder}
      onchange={(event) => onchange(event.currentTarget.value)}
    />
  {/snippet}
</Field>
