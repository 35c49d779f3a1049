<!-- @component The first page of the reference: every page of it, by group. -->
<script lang="ts">
  import { href } from '../links.js';
  import Article from '../manual/Article.svelte';
  import Html from '../manual/Code.svelte';
  import type { NavSection } from '../manual/types.js';
  import SectionHeading from './SectionHeading.svelte';
  import type { Group } from './types.js';

  const { groups, nav }: { groups: Group[]; nav: NavSection[] } = $props();

  const headings = $derived(
    groups.map(({ title }) => ({
      id: title.toLowerCase().replaceAll(' ', '-'),
      text: title,
      level: 2,
    })),
  );
</script>

<Article
  title="Reference"
  description="Everything that Wayline exports. A function's options are on its own page."
  route="/reference/"
  {nav}
  {headings}
>
  {#each groups as { title, description, entries, items }, i (title)}
    <SectionHeading {...headings[i]} />
    <p>
      {description}
      {#each entries as entry, n (entry)}
        {n ? ' or' : 'From'} <code>{entry}</code>{n === entries.length - 1 ? '.' : ''}
      {/each}
    </p>
    <dl data-unsearched>
      {#each items as { name, kind, html } (name)}
        <div>
          <dt><a class={kind} href={href(`/reference/${name}/`)}>{name}</a></dt>
          <dd><Html {html} /></dd>
        </div>
      {/each}
    </dl>
  {/each}
</Article>

<style>
  dl {
    border-top: 1px solid var(--line-strong);
    font-size: 0.95rem;
    line-height: 1.5;
  }

  div {
    display: grid;
    grid-template-columns: 11rem minmax(0, 1fr);
    gap: var(--space-1) var(--space-4);
    align-items: baseline;
    padding: 0.55rem 0;
    border-bottom: 1px solid var(--line);
  }

  a {
    font: 600 0.875rem var(--font-mono);
    text-decoration: none;
  }

  a:hover {
    text-decoration: underline;
  }

  .type {
    color: var(--code-token-constant);
  }

  dd {
    margin: 0;
  }

  @media (max-width: 40rem) {
    div {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
