<!-- @component Names a line of the code, and goes there. -->
<script lang="ts">
  const { line, onclick }: { line: number; onclick: () => void } = $props();
</script>

<button {onclick}>Line {line}</button>

<style>
  button {
    padding: 0;
    border: 0;
    background: none;
    font-weight: 650;
    text-decoration: underline;
  }
</style>
