<!-- @component The page of one function, class or type. -->
<script lang="ts">
  import Example from '../example/Example.svelte';
  import type { LiveExample } from '../example/types.js';
  import Article from '../manual/Article.svelte';
  import Html from '../manual/Code.svelte';
  import type { NavSection } from '../manual/types.js';
  import MarbleDiagram from './MarbleDiagram.svelte';
  import Members from './Members.svelte';
  import SectionHeading from './SectionHeading.svelte';
  import type { ReferencePage } from './types.js';

  interface Props {
    page: ReferencePage;
    example?: LiveExample;
    nav: NavSection[];
  }
  const { page, example, nav }: Props = $props();

  const MARBLES = { id: 'marbles', text: 'Marbles', level: 2 };
  const { title, description, html, diagram, sections } = $derived(page);
  const headings = $derived([
    ...(diagram ? [MARBLES] : []),
    ...sections.flatMap(({ heading }) => heading ?? []),
  ]);
</script>

<Article {title} {description} route="/reference/{title}/" {nav} {headings}>
  <div class="entry">
    <Html {html} />
    {#if example}<Example of={example} />{/if}
    {#if diagram}
      <SectionHeading {...MARBLES} />
      <MarbleDiagram {...diagram} />
    {/if}
    {#each sections as section (section)}
      {#if section.heading}<SectionHeading {...section.heading} />{/if}
      {#if section.html}<Html html={section.html} />{/if}
      {#if section.table}<Members {...section.table} />{/if}
    {/each}
  </div>
</Article>

<style>
  /* A declaration or a diagram is for reading, so it has no copy button, and wraps on a phone. */
  .entry :global(:is(.declaration, .diagram) .code-copy) {
    display: none;
  }

  .entry :global(:is(.declaration, .diagram) .code pre) {
    padding-top: 0.85rem;
    white-space: pre-wrap;
  }

  .entry :global(:is(.declaration, .diagram) .code .line) {
    padding-right: 0;
  }

  .entry :global(pre a) {
    color: inherit;
    text-decoration-style: dotted;
  }

  .entry :global(pre a:hover) {
    text-decoration-style: solid;
  }
</style>
