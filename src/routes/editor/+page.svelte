<script lang="ts">
  import Meta from '$site/chrome/Meta.svelte';
  import Workspace from '$site/editor/Workspace.svelte';
</script>

<Meta
  title="Editor"
  description="Draw a path or a board, watch a car run on it, and export it as JSON, SVG or TypeScript."
/>

<Workspace />
