<!-- @component Fields for the x and y of a point. -->
<script lang="ts">
  import type { Point } from 'wayline';
  import NumberField from '../controls/NumberField.svelte';
  import Row from '../controls/Row.svelte';

  const {
    name = '',
    value,
    onchange,
  }: { name?: string; value: Point; onchange: (to: Point) => void } = $props();
  const { x, y } = $derived(value);
</script>

<Row>
  <NumberField label={`${name} x`.trim()} value={x} onchange={(x) => onchange({ x, y })} />
  <NumberField label={`${name} y`.trim()} value={y} onchange={(y) => onchange({ x, y })} />
</Row>
