<!-- @component Chooses the curve through points that come without one. -->
<script lang="ts">
  import Row from '../controls/Row.svelte';
  import Select from '../controls/Select.svelte';
  import type { Importer } from './importer.svelte.js';

  const FOR_TRACKS = [
    { curve: undefined, name: 'Straight lines' },
    { curve: 'catmullRom', name: 'A smooth curve' },
  ] as const;
  const FOR_TABLES = [
    { curve: undefined, name: 'A smooth curve' },
    { curve: 'polyline', name: 'Straight lines' },
    { curve: 'bezier', name: 'Bézier points and their controls' },
  ] as const;

  const { importer }: { importer: Importer } = $props();
  const { options } = $derived(importer);
  const choices = $derived(importer.format === 'tracks' ? FOR_TRACKS : FOR_TABLES);
</script>

<Row>
  <Select
    label="Read as"
    names={choices.map(({ name }) => name)}
    index={choices.findIndex(({ curve }) => curve === options.curve)}
    onchange={(index) => (importer.options = { ...options, curve: choices[index].curve })}
  />
</Row>
