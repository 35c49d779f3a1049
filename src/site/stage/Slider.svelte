<script lang="ts">
  interface Props {
    label: string;
    value: number;
    min?: number;
    max?: number;
    step?: number;
    unit?: string;
  }
  let { label, value = $bindable(), min = 0, max = 100, step = 1, unit = '' }: Props = $props();

  const format = $derived.by(() => {
    const digits = String(step).split('.')[1]?.length ?? 0;
    const style = { minimumFractionDigits: digits, maximumFractionDigits: digits };
    return (number: number) => `${number.toLocaleString('en-GB', style)} ${unit}`.trim();
  });
</script>

<label>
  {label}
  <input type="range" {min} {max} {step} aria-valuetext={format(value)} bind:value />
  <span aria-hidden="true" style:min-width="{Math.max(format(min).length, format(max).length)}ch">
    {format(value)}
  </span>
</label>

<style>
  label {
    display: flex;
    flex: 1 1 16rem;
    gap: var(--space-3);
    align-items: center;
    min-width: 0;
    font-weight: 550;
    white-space: nowrap;
  }

  input {
    flex: 1;
    width: 0;
    min-width: 4rem;
    height: 2rem;
    margin: 0;
    accent-color: var(--accent);
    cursor: pointer;
  }

  span {
    color: var(--muted);
    font: 0.8rem var(--font-mono);
    text-align: right;
  }
</style>
