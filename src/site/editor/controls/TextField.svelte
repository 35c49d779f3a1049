<script lang="ts">
  import Field from './Field.svelte';

  interface Props {
    label: string;
    value: string;
    onchange: (value: string) => void;
    /** Why some text cannot be taken, if it cannot. */
    problemOf?: (value: string) => string | undefined;
    placeholder?: string;
  }
  const { label, value, onchange, problemOf, placeholder }: Props = $props();

  function enter(input: HTMLInputElement): void {
    input.setCustomValidity(problemOf?.(input.value) ?? '');
    if (input.reportValidity()) onchange(input.value);
  }
</script>

<Field {label}>
  {#snippet children(id)}
    <input
      {id}
      type="text"
      {value}
      {placeholder}
      autocapitalize="off"
      oninput={({ currentTarget }) => currentTarget.setCustomValidity('')}
      onchange={({ currentTarget }) => enter(currentTarget)}
    />
  {/snippet}
</Field>
