<!-- @component One of a few values, side by side. -->
<script lang="ts" generics="T extends string | number">
  interface Props {
    label: string;
    value: T;
    options: readonly T[];
  }
  let { label, value = $bindable(), options }: Props = $props();

  const name = $props.id();
</script>

<div class="choice" role="radiogroup" aria-label={label}>
  <span aria-hidden="true">{label}</span>
  <div class="options">
    {#each options as option (option)}
      <label><input type="radio" {name} value={option} bind:group={value} />{option}</label>
    {/each}
  </div>
</div>

<style>
  .choice {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1) var(--space-3);
    align-items: center;
    font-weight: 550;
  }

  .options {
    display: flex;
    flex-wrap: wrap;
    padding: 2px;
    border-radius: var(--radius);
    background: var(--sunken);
  }

  label {
    position: relative;
    padding: 0.2rem var(--space-3);
    border-radius: 0.375rem;
    color: var(--muted);
  }

  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    border-radius: inherit;
    appearance: none;
    cursor: pointer;
  }

  label:has(:checked) {
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
