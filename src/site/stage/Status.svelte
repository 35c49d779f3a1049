<!-- @component What a game has to say, for `Controls`. Screen readers announce each change. -->
<script lang="ts">
  const { text }: { text: string } = $props();
</script>

<span role="status">{text}</span>

<style>
  span {
    flex: 1 1 16rem;
    color: var(--ink);
    font-weight: 550;
  }
</style>
