<script lang="ts">
  import Index from '$site/reference/Index.svelte';
  import type { PageProps } from './$types.js';

  const { data }: PageProps = $props();
</script>

<Index {...data} />
