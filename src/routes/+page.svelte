<script lang="ts">
  import Meta from '$site/chrome/Meta.svelte';
  import Hero from '$site/landing/Hero.svelte';
  import Install from '$site/landing/Install.svelte';
  import Promises from '$site/landing/Promises.svelte';
  import RealApps from '$site/landing/RealApps.svelte';
  import Sources from '$site/landing/Sources.svelte';

  const sentence =
    'Wayline is a TypeScript library that moves things along splines, boards, maps and curves in space, at the right pace and facing the right way, as RxJS streams.';
</script>

<Meta description={sentence} />

<main id="main">
  <Hero {sentence} />
  <RealApps />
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
