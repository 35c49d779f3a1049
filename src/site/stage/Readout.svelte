<!-- @component A labelled value. Numbers keep their width as they change. -->
<script lang="ts">
  interface Props {
    label: string;
    value: number | string;
    /** Decimal places. */
    digits?: number;
    unit?: string;
    /** The characters to leave room for. */
    width?: number;
  }
  const { label, value, digits = 0, unit = '', width = 4 }: Props = $props();
</script>

<span data-readout={label}>
  {label}
  <b style:min-width="{width + unit.length}ch">
    {typeof value === 'number' ? value.toFixed(digits) : value}
    {unit}
  </b>
</span>

<style>
  span {
    color: var(--muted);
  }

  b {
    display: inline-block;
    margin-left: var(--space-1);
    color: var(--ink);
    font: 600 0.8rem var(--font-mono);
  }
</style>
