<!-- @component Every saved suite that the page does not place itself, each under its title. -->
<script lang="ts">
  import { suites } from './figures.js';
  import Suite from './Suite.svelte';

  const { except }: { except: string[] } = $props();
</script>

{#each suites.filter(({ name }) => !except.includes(name)) as { name, title } (name)}
  <h3 id="suite-{name}">{title}</h3>
  <Suite {name} />
{/each}
