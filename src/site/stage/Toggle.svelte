<script lang="ts">
  let { label, checked = $bindable() }: { label: string; checked: boolean } = $props();
</script>

<label><input type="checkbox" role="switch" bind:checked /> {label}</label>

<style>
  label {
    display: flex;
    gap: var(--space-2);
    align-items: center;
    min-height: 2rem;
    font-weight: 550;
    cursor: pointer;
  }

  input {
    flex: none;
    width: 2.1rem;
    height: 1.25rem;
    margin: 0;
    border-radius: 1rem;
    background: radial-gradient(circle closest-side, var(--surface) 68%, transparent 76%) left /
      1.25rem no-repeat var(--grey);
    appearance: none;
    cursor: inherit;
    transition: background-position 0.15s;
  }

  input:checked {
    background-color: var(--accent);
    background-position: right;
  }
</style>
