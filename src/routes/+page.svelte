<script lang="ts">
  import Meta from '$site/chrome/Meta.svelte';
  import Hero from '$site/landing/Hero.svelte';
  import Install from '$site/landing/Install.svelte';
  import Promises from '$site/landing/Promises.svelte';
  import Sources from '$site/landing/Sources.svelte';

  const sentence =
    'Wayline is a TypeScript library that moves things along splines, boards, trails and flight paths, at constant speed and facing the right way, as RxJS streams.';
</script>

<Meta description={sentence} />

<main id="main">
  <Hero {sentence} />
  <Sources />
  <Promises />
  <Install />
</main>

<style>
  main {
    max-width: var(--page-width);
    margin: 0 auto;
    padding: 0 var(--gutter);
  }
</style>
