<script lang="ts">
  import { page } from '$app/state';
  import { href } from '../links.js';
  import SearchButton from '../search/SearchButton.svelte';
  import { toggleTheme } from './theme.js';
  import Tool from './Tool.svelte';

  const areas = ['Docs', 'Reference', 'Playground', 'Editor'].map((title) => ({
    title,
    name: title.toLowerCase(),
  }));

  const current = $derived(page.route.id?.split('/')[1]);
</script>

<header>
  <a class="skip button" href="#main">Skip to the content</a>
  <a class="logo" href={href('/')}>
    <img src={href('/favicon.svg')} alt="" width="30" height="30" />
    Wayline
  </a>
  <nav aria-label="Site">
    {#each areas as { title, name } (name)}
      <a href={href(`/${name}/`)} aria-current={name === current ? 'true' : undefined}>{title}</a>
    {/each}
  </nav>
  <div class="tools">
    <SearchButton />
    <Tool icon="theme" label="Switch between light and dark" onclick={toggleTheme} />
  </div>
</header>

<style>
  header {
    position: sticky;
    top: 0;
    z-index: 10;
    display: flex;
    flex-wrap: wrap;
    column-gap: var(--space-6);
    align-items: center;
    padding: 0 max(var(--gutter), (100% - var(--page-width)) / 2 + var(--gutter));
    background: var(--page);
    box-shadow: 0 1px var(--line);
  }

  .skip {
    position: absolute;
    top: var(--space-2);
  }

  .skip:not(:focus) {
    translate: 0 -200%;
  }

  .logo {
    display: flex;
    gap: 0.6rem;
    align-items: center;
    height: var(--header-height);
    color: var(--ink);
    font: 700 1.35rem var(--font-display);
    letter-spacing: -0.02em;
    text-decoration: none;
  }

  nav {
    display: flex;
    gap: var(--space-5);
    align-self: stretch;
  }

  nav a {
    display: flex;
    align-items: center;
    color: var(--muted);
    font-size: 0.95rem;
    font-weight: 550;
    text-decoration: none;
  }

  nav a:hover,
  nav a[aria-current] {
    color: var(--ink);
  }

  nav a[aria-current] {
    box-shadow: inset 0 -3px var(--marking);
  }

  .tools {
    display: flex;
    gap: var(--space-2);
    margin-left: auto;
  }

  @media (max-width: 50rem) {
    header {
      position: relative;
    }

    nav {
      order: 1;
      width: 100%;
      height: 2.5rem;
      margin-top: calc(-1 * var(--space-2));
    }
  }
</style>
