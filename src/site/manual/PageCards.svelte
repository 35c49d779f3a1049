<script lang="ts">
  import { href } from '../links.js';
  import type { NavLink } from './types.js';

  const { links }: { links: NavLink[] } = $props();
</script>

<div class="cards" data-unsearched>
  {#each links as { title, route, description } (route)}
    <a href={href(route)}><b>{title}</b> {description}</a>
  {/each}
</div>

<style>
  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(17rem, 100%), 1fr));
    gap: var(--space-3);
  }

  a {
    padding: var(--space-4);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    color: var(--muted);
    font-size: 0.925rem;
    line-height: 1.5;
    text-decoration: none;
  }

  a:hover {
    border-color: var(--accent);
  }

  b {
    display: block;
    color: var(--ink);
    font: 600 1.1rem/1.5 var(--font-display);
  }
</style>
