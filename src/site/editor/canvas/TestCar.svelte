<script lang="ts">
  import { useDrive } from '../drive.svelte.js';
  import Sprite from './Sprite.svelte';

  const drive = useDrive();
</script>

{#if drive.pose}<Sprite pose={drive.pose} />{/if}
