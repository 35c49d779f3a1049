<!-- @component A live example under a heading that leads to its guide. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from '../chrome/Icon.svelte';
  import Example from '../example/Example.svelte';
  import type { LiveExample } from '../example/types.js';
  import { href } from '../links.js';
  import Excerpt from './Excerpt.svelte';

  interface Props {
    title: string;
    slug: string;
    example: LiveExample;
    /** A few of its lines, highlighted. */
    excerpt?: string;
    /** One line about it. */
    children: Snippet;
  }
  const { title, slug, example, excerpt, children }: Props = $props();
</script>

<article>
  <h3><a href={href(`/docs/${slug}/`)}>{title} <Icon name="forward" /></a></h3>
  <p>{@render children()}</p>
  <Example of={example} />
  {#if excerpt}<Excerpt html={excerpt} />{/if}
</article>

<style>
  h3 {
    margin: 0;
    font-size: 1.4rem;
  }

  a {
    display: inline-flex;
    gap: var(--space-2);
    align-items: center;
    color: inherit;
    text-decoration: none;
  }

  a:hover,
  a :global(svg) {
    color: var(--accent);
  }

  p {
    margin: var(--space-1) 0 var(--space-4);
    color: var(--muted);
  }

  article > :global(figure) {
    margin-bottom: var(--space-3);
  }
</style>
