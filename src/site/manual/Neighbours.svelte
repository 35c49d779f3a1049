<!-- @component Links to the previous and the next page. -->
<script lang="ts">
  import { href } from '../links.js';
  import type { NavLink } from './types.js';

  const { previous, next }: { previous?: NavLink; next?: NavLink } = $props();
</script>

{#snippet neighbour(link: NavLink, rel: string, label: string)}
  <a href={href(link.route)} {rel}><span class="eyebrow">{label}</span> {link.title}</a>
{/snippet}

<nav aria-label="Previous and next">
  {#if previous}{@render neighbour(previous, 'prev', 'Previous')}{/if}
  {#if next}{@render neighbour(next, 'next', 'Next')}{/if}
</nav>

<style>
  nav {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-3);
    margin-top: var(--space-7);
  }

  /* Each is cut to the shape of a fingerpost. */
  a {
    display: grid;
    align-content: center;
    padding: var(--space-3) var(--space-4) var(--space-3) var(--space-6);
    border-radius: var(--radius);
    background: var(--sunken);
    color: var(--ink);
    font: 600 1.05rem/1.3 var(--font-display);
    text-decoration: none;
    overflow-wrap: anywhere;
    clip-path: polygon(0 50%, 1.25rem 0, 100% 0, 100% 100%, 1.25rem 100%);
    outline-offset: -4px;
  }

  a[rel='next'] {
    grid-column: 2;
    padding-inline: var(--space-4) var(--space-6);
    text-align: right;
    clip-path: polygon(0 0, calc(100% - 1.25rem) 0, 100% 50%, calc(100% - 1.25rem) 100%, 0 100%);
  }

  a:hover {
    background: var(--accent-soft);
  }
</style>
