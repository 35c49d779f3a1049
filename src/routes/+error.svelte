<script lang="ts">
  import { page } from '$app/state';
  import { polyline } from 'wayline';
  import Meta from '$site/chrome/Meta.svelte';
  import { href } from '$site/links.js';
  import { Car, Road } from '$stage';

  const missing = $derived(page.status === 404);
  const title = $derived(missing ? 'No through road' : 'Something went wrong');
  const description = $derived(
    missing ? 'There is no page at this address.' : (page.error?.message ?? ''),
  );
  const road = polyline([
    [24, 40],
    [190, 40],
  ]);
</script>

<Meta {title} {description} />

<main id="main">
  <svg viewBox="0 0 240 80" aria-hidden="true">
    <Road path={road} />
    <Car pose={{ x: 160, y: 42, frame: 0 }} />
    <rect x="214" y="12" width="12" height="56" rx="3" fill="var(--red)" />
  </svg>
  <p class="eyebrow">Error {page.status}</p>
  <h1>{title}</h1>
  <p>{description}</p>
  <a class="button primary" href={href('/docs/')}>Open the manual</a>
</main>

<style>
  main {
    padding: var(--space-8) var(--gutter) 0;
    text-align: center;
  }

  svg {
    width: min(20rem, 100%);
    margin-bottom: var(--space-5);
  }

  h1 {
    margin: var(--space-2) 0;
    font-size: 2.5rem;
  }

  a {
    margin-top: var(--space-3);
  }
</style>
