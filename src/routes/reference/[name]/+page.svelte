<script lang="ts">
  import Entry from '$site/reference/Entry.svelte';
  import type { PageProps } from './$types.js';

  const { data }: PageProps = $props();
</script>

<Entry {...data} />
