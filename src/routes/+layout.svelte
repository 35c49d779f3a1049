<script lang="ts">
  import { onMount } from 'svelte';
  import Footer from '$site/chrome/Footer.svelte';
  import Header from '$site/chrome/Header.svelte';
  import { copyCode } from '$site/manual/copy.js';
  import '$site/styles/index.css';
  import type { LayoutProps } from './$types.js';

  const { children }: LayoutProps = $props();

  onMount(() => document.documentElement.toggleAttribute('data-hydrated', true));
</script>

<svelte:document onclick={copyCode} />

<div class="site">
  <Header />
  <div class="page">{@render children()}</div>
  <Footer />
</div>

<style>
  .site {
    display: grid;
    grid-template: auto 1fr auto / minmax(0, 1fr);
    min-height: 100dvh;
  }

  /* A tool that fills the window marks its main element `full`. */
  .site:has(:global(main.full)) > :global(footer) {
    display: none;
  }
</style>
