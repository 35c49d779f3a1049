<script lang="ts">
  import Article from '$site/manual/Article.svelte';
  import type { PageProps } from './$types.js';

  const { data }: PageProps = $props();
  const { content: Content, ...article } = $derived(data);
</script>

<Article {...article}><Content /></Article>
