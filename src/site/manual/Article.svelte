<!-- @component A page of documentation, between its area's pages and its own outline. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Meta from '../chrome/Meta.svelte';
  import Neighbours from './Neighbours.svelte';
  import Outline from './Outline.svelte';
  import Sidebar from './Sidebar.svelte';
  import type { Heading, NavSection } from './types.js';

  interface Props {
    title: string;
    description: string;
    /** This page's route, which finds its place in `nav`. */
    route: string;
    nav: NavSection[];
    headings?: Heading[];
    children: Snippet;
  }
  const { title, description, route, nav, headings = [], children }: Props = $props();

  const section = $derived(nav.find(({ links }) => links.some((link) => link.route === route)));
  const links = $derived(nav.flatMap(({ links }) => links));
  const index = $derived(links.findIndex((link) => link.route === route));
</script>

<Meta {title} {description} />

<div class="columns">
  <Sidebar {nav} {route} />
  <main id="main">
    <article class="prose">
      <header>
        {#if section}<p class="eyebrow">{section.title}</p>{/if}
        <h1>{title}</h1>
        <p class="lead">{description}</p>
      </header>
      {@render children()}
    </article>
    <Neighbours previous={links[index - 1]} next={links[index + 1]} />
  </main>
  {#if headings.length > 1}<Outline {headings} />{/if}
</div>

<style>
  .columns {
    display: grid;
    grid-template-columns: 14rem minmax(0, 47rem) 13rem;
    column-gap: var(--space-7);
    justify-content: space-between;
    width: 100%;
    max-width: var(--page-width);
    margin: 0 auto;
    padding: 0 var(--gutter);
  }

  main {
    padding-top: var(--space-7);
  }

  header .eyebrow {
    color: var(--accent);
  }

  h1 {
    margin: var(--space-2) 0 var(--space-3);
    font-size: clamp(2.1rem, 1.6rem + 2.2vw, 3rem);
    font-weight: 700;
    letter-spacing: -0.025em;
  }

  .lead {
    margin: 0 0 var(--space-6);
    color: var(--muted);
    font-size: 1.2rem;
    line-height: 1.5;
    text-wrap: pretty;
  }

  @media (max-width: 72rem) {
    .columns {
      grid-template-columns: 13rem minmax(0, 1fr);
      column-gap: var(--space-6);
    }
  }

  @media (max-width: 50rem) {
    .columns {
      display: block;
    }

    main {
      padding-top: var(--space-6);
    }
  }
</style>
