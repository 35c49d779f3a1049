<!-- @component Settles what `readPoints` would otherwise work out, or found ambiguous. -->
<script lang="ts">
  import type { ReadPointsOptions } from 'wayline/formats';
  import Row from '../controls/Row.svelte';
  import Select from '../controls/Select.svelte';
  import TextField from '../controls/TextField.svelte';
  import type { Importer } from './importer.svelte.js';

  const DECIMALS = [undefined, '.', ','] as const;
  const DELIMITERS = [undefined, ',', ';', '\t', '|', ' '] as const;

  const { importer }: { importer: Importer } = $props();
  const { options } = $derived(importer);
  const columnOf = (text: string): string | number | undefined =>
    /^\s*\d+\s*$/.test(text) ? Number(text) : text.trim() || undefined;

  function set(patch: ReadPointsOptions): void {
    importer.options = { ...options, ...patch };
  }
</script>

<Row>
  {#each ['x', 'y'] as const as axis (axis)}
    <TextField
      label="Column of {axis}"
      placeholder="Name or index"
      value={`${options[axis] ?? ''}`}
      onchange={(text) => set({ [axis]: columnOf(text) })}
    />
  {/each}
  <Select
    label="Decimal"
    names={['Detect', 'Point', 'Comma']}
    index={DECIMALS.indexOf(options.decimal)}
    onchange={(index) => set({ decimal: DECIMALS[index] })}
  />
  <Select
    label="Delimiter"
    names={['Detect', 'Comma', 'Semicolon', 'Tab', 'Bar', 'Space']}
    index={DELIMITERS.indexOf(options.delimiter)}
    onchange={(index) => set({ delimiter: DELIMITERS[index] })}
  />
</Row>
