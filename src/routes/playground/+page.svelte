<script lang="ts">
  import Meta from '$site/chrome/Meta.svelte';
  import Playground from '$site/playground/Playground.svelte';
</script>

<Meta title="Playground" description="Edit any example, watch it run, and share it by link." />
<Playground />
