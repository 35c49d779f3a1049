<!-- @component A page's title and description, for tabs, search engines and link previews. -->
<script lang="ts">
  const { title, description }: { title?: string; description: string } = $props();
  const fullTitle = $derived(title ? `${title} · Wayline` : 'Wayline: motion as streams');
</script>

<svelte:head>
  <title>{fullTitle}</title>
  <meta name="description" content={description} />
  <meta property="og:title" content={fullTitle} />
  <meta property="og:description" content={description} />
</svelte:head>
