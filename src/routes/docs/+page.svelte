<script lang="ts">
  import Article from '$site/manual/Article.svelte';
  import Jobs from '$site/manual/Jobs.svelte';
  import PageCards from '$site/manual/PageCards.svelte';
  import type { PageProps } from './$types.js';

  const { data }: PageProps = $props();

  const headings = $derived(
    data.nav.map(({ title }) => ({ id: title.toLowerCase(), text: title, level: 2 })),
  );
</script>

<Article
  title="The manual"
  description="Every figure here is running code that you can pause, inspect and copy."
  route="/docs/"
  nav={data.nav}
  {headings}
>
  <Jobs />
  {#each data.nav as { title, links }, i (title)}
    <h2 id={headings[i].id}>{title}</h2>
    <PageCards {links} />
  {/each}
</Article>
