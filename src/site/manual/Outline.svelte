<!-- @component A page's headings, marking the one being read. -->
<script lang="ts">
  import type { Heading } from './types.js';

  const { headings }: { headings: Heading[] } = $props();

  let current = $state<string>();

  function findCurrent(): void {
    const passed = ({ id }: Heading): boolean =>
      (document.getElementById(id)?.getBoundingClientRect().top ?? Infinity) < innerHeight / 4;
    current = headings.findLast(passed)?.id;
  }

  $effect(findCurrent);
</script>

<svelte:window onscroll={findCurrent} />

<nav aria-label="On this page">
  <p class="eyebrow">On this page</p>
  <ul>
    {#each headings as { id, text, level } (id)}
      <li class:minor={level > 2}>
        <a href="#{id}" aria-current={id === current ? 'location' : undefined}>{text}</a>
      </li>
    {/each}
  </ul>
</nav>

<style>
  nav {
    position: sticky;
    top: var(--header-height);
    align-self: start;
    max-height: calc(100dvh - var(--header-height));
    padding: var(--space-7) 0 var(--space-5);
    overflow-y: auto;
    scrollbar-width: thin;
  }

  ul {
    margin: var(--space-3) 0 0;
    padding: 0;
    list-style: none;
  }

  a {
    display: block;
    padding: 0.3rem 0 0.3rem var(--space-3);
    border-left: 2px solid var(--line);
    color: var(--muted);
    font-size: 0.85rem;
    line-height: 1.35;
    text-decoration: none;
    overflow-wrap: anywhere;
    outline-offset: -2px;
  }

  .minor a {
    padding-left: var(--space-5);
  }

  a:hover,
  a[aria-current] {
    border-color: var(--accent);
    color: var(--ink);
  }

  @media (max-width: 72rem) {
    nav {
      display: none;
    }
  }
</style>
