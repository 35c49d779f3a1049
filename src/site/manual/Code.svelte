<!-- @component A code block that was highlighted at build time. -->
<script lang="ts">
  const { html }: { html: string } = $props();
</script>

<!-- eslint-disable-next-line svelte/no-at-html-tags -- The highlighter escapes the code. -->
{@html html}
