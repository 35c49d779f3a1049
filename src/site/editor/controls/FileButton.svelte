<script lang="ts">
  import type { Snippet } from 'svelte';
  import Button from '../../stage/Button.svelte';

  interface Props {
    onpick: (files: File[]) => void;
    accept?: string;
    multiple?: boolean;
    primary?: boolean;
    children: Snippet;
  }
  const { onpick, accept, multiple, primary, children }: Props = $props();
  let input: HTMLInputElement;

  function onchange(): void {
    const files = [...(input.files ?? [])];
    // Otherwise picking the same file again would do nothing.
    input.value = '';
    if (files.length) onpick(files);
  }
</script>

<Button {primary} onclick={() => input.click()}>{@render children()}</Button>
<input bind:this={input} type="file" hidden {accept} {multiple} {onchange} />
