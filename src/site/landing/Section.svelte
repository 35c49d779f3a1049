<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    id: string;
    title: string;
    lead: string;
    children: Snippet;
  }
  const { id, title, lead, children }: Props = $props();
</script>

<section aria-labelledby={id}>
  <h2 {id}>{title}</h2>
  <p>{lead}</p>
  <div>{@render children()}</div>
</section>

<style>
  section {
    --figure-margin: 0;
    margin-top: clamp(var(--space-7), 8vw, 6.5rem);
  }

  h2 {
    margin: 0;
    font-size: clamp(1.8rem, 1.2rem + 2vw, 2.6rem);
    letter-spacing: -0.025em;
  }

  p {
    max-width: 44rem;
    margin: var(--space-3) 0 var(--space-6);
    color: var(--muted);
    font-size: 1.125rem;
    text-wrap: pretty;
  }

  div {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(27rem, 100%), 1fr));
    gap: var(--space-7);
  }
</style>
