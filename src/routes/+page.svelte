<script lang="ts">
  import lap from 'virtual:example/lap';
  import Meta from '$site/chrome/Meta.svelte';
  import Example from '$site/example/Example.svelte';
</script>

<Meta description="Wayline describes motion as RxJS streams." />

<main id="main" style="max-width: 48rem; margin: auto; padding: var(--gutter)">
  <h1>Motion as streams</h1>
  <Example of={lap} />
</main>
