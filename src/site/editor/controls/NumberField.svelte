<!-- @component A number that is reported when it is entered. One out of range is refused aloud. -->
<script lang="ts">
  import { MAX_COORDINATE } from '../model/numbers.js';
  import Field from './Field.svelte';

  interface Props {
    label: string;
    value?: number | undefined;
    onchange: (value: number) => void;
    /** Lets the field be emptied. */
    onclear?: () => void;
    /** Empties the field once its number is reported, as for an amount to change by. */
    momentary?: boolean;
    min?: number;
    max?: number;
    whole?: boolean;
    placeholder?: string;
  }
  const { label, value, onchange, onclear, momentary, whole, placeholder, ...limits }: Props =
    $props();
  const { min = -MAX_COORDINATE, max = MAX_COORDINATE } = $derived(limits);

  function enter(input: HTMLInputElement): void {
    if (!input.reportValidity()) return;
    if (input.value) onchange(input.valueAsNumber);
    else onclear?.();
    if (momentary) input.value = '';
  }
</script>

<Field {label}>
  {#snippet children(id)}
    <input
      {id}
      type="number"
      required={!onclear && !momentary}
      step={whole ? 1 : 'any'}
      {min}
      {max}
      {value}
      {placeholder}
      onchange={({ currentTarget }) => enter(currentTarget)}
      onblur={({ currentTarget }) => (currentTarget.value = `${value ?? ''}`)}
    />
  {/snippet}
</Field>
