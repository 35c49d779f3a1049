<!-- @component The pages of an area, drawn as stops on a line. On a phone it folds away. -->
<script lang="ts">
  import { afterNavigate } from '$app/navigation';
  import Icon from '../chrome/Icon.svelte';
  import { href } from '../links.js';
  import type { NavSection } from './types.js';

  const { nav, route }: { nav: NavSection[]; route: string } = $props();

  let open = $state(false);
  let list: HTMLElement;

  afterNavigate(() => {
    open = false;
    const stop = list.querySelector<HTMLElement>('[aria-current]');
    const below = stop ? stop.offsetTop - list.scrollTop : 0;
    if (below < 0 || below > list.clientHeight - 40)
      list.scrollTop += below - list.clientHeight / 2;
  });
</script>

<nav aria-label="Pages" class:open>
  <button aria-expanded={open} onclick={() => (open = !open)}>
    <Icon name={open ? 'close' : 'menu'} /> Contents
  </button>
  <div class="sections" bind:this={list}>
    {#each nav as section (section.title)}
      <p class="eyebrow">{section.title}</p>
      <ul>
        {#each section.links as link (link.route)}
          <li>
            <a href={href(link.route)} aria-current={link.route === route ? 'page' : undefined}>
              {link.title}
            </a>
          </li>
        {/each}
      </ul>
    {/each}
  </div>
</nav>

<style>
  nav {
    position: sticky;
    top: var(--header-height);
    align-self: start;
  }

  button {
    display: none;
  }

  .sections {
    max-height: calc(100dvh - var(--header-height));
    padding: var(--space-7) var(--space-2) var(--space-5) var(--space-1);
    overflow-y: auto;
    scrollbar-width: thin;
    scrollbar-color: var(--line) transparent;
  }

  ul {
    margin: var(--space-2) 0 var(--space-5);
    padding: 0;
    list-style: none;
  }

  li {
    --from: 0px;
    --to: 100%;
    background: linear-gradient(
        transparent var(--from),
        var(--line-strong) 0 var(--to),
        transparent 0
      )
      6px 0 / 2px 100% no-repeat;
  }

  li:first-child {
    --from: 1rem;
  }

  li:last-child {
    --to: 1rem;
  }

  a {
    position: relative;
    display: block;
    padding: 0.3rem 0 0.3rem 1.6rem;
    color: var(--text);
    font-size: 0.925rem;
    line-height: 1.4rem;
    text-decoration: none;
    overflow-wrap: anywhere;
  }

  a::before {
    content: '';
    position: absolute;
    top: calc(1rem - 5px);
    left: 2px;
    width: 10px;
    height: 10px;
    border: 2px solid var(--line-strong);
    border-radius: 50%;
    background: var(--page);
  }

  a:hover,
  a[aria-current] {
    color: var(--ink);
  }

  a:hover::before {
    border-color: var(--accent);
  }

  a[aria-current] {
    font-weight: 650;
  }

  a[aria-current]::before {
    border-color: var(--ink);
    background: var(--marking);
    scale: 1.35;
  }

  @media (max-width: 50rem) {
    nav {
      top: 0;
      z-index: 5;
      margin: 0 calc(-1 * var(--gutter));
      background: var(--page);
      box-shadow: 0 1px var(--line);
    }

    button {
      display: flex;
      gap: var(--space-2);
      align-items: center;
      width: 100%;
      height: 2.75rem;
      padding: 0 var(--gutter);
      border: 0;
      background: none;
      font-size: 0.925rem;
      font-weight: 550;
      outline-offset: -2px;
    }

    .sections {
      display: none;
      max-height: calc(100dvh - 9rem);
      padding: var(--space-3) var(--gutter) 0;
    }

    .open .sections {
      display: block;
    }

    a {
      padding-bottom: 0.7rem;
      font-size: 1rem;
    }
  }
</style>
