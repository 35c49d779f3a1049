<script lang="ts">
  import type { Heading } from '../manual/types.js';

  const { id, text, level }: Heading = $props();
</script>

<svelte:element this={`h${level}`} {id}>
  <a class="heading-link" href="#{id}">{text}</a>
</svelte:element>
