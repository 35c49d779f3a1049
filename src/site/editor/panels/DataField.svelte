<!-- @component The user's own data, as JSON. Text that is not JSON is refused aloud. -->
<script lang="ts">
  import TextField from '../controls/TextField.svelte';
  import { parseData } from '../model/data.js';

  const { value, onchange }: { value: unknown; onchange: (data: unknown) => void } = $props();
</script>

<TextField
  label="Data"
  placeholder="JSON"
  value={JSON.stringify(value) ?? ''}
  problemOf={(text) => parseData(text).problem}
  onchange={(text) => onchange(parseData(text).data)}
/>
