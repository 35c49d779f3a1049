<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';

  const { primary, children, ...rest }: HTMLButtonAttributes & { primary?: boolean } = $props();
</script>

<button type="button" class="button" class:primary {...rest}>{@render children?.()}</button>

<style>
  button {
    min-height: 2.125rem;
    padding: 0 0.85rem;
  }

  button:is(:disabled, [aria-disabled='true']) {
    opacity: 0.45;
  }
</style>
