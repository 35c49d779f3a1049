<!-- @component A table of options, fields or parameters. On a phone each row is stacked. -->
<script lang="ts">
  import Html from '../manual/Code.svelte';
  import type { Row } from './types.js';

  const { label, rows }: { label: string; rows: Row[] } = $props();
</script>

<div class="table">
  <table>
    <thead>
      <tr><th scope="col">{label}</th><th scope="col">Meaning</th></tr>
    </thead>
    <tbody>
      {#each rows as { name, type, mark, html, fallback } (name)}
        <tr>
          <th scope="row">
            <span class="name">{name}</span>
            {#if mark}<small>{mark}</small>{/if}
            <div class="type"><Html html={type} /></div>
          </th>
          <td>
            <Html {html} />
            {#if fallback}<p class="default"><b>Default:</b> <Html html={fallback} /></p>{/if}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  table {
    table-layout: fixed;
  }

  thead th:first-child {
    width: 36%;
  }

  tbody th {
    border-color: var(--line);
    font-weight: 400;
  }

  .name {
    font: 650 0.875rem var(--font-mono);
  }

  small {
    margin-left: var(--space-1);
    color: var(--muted);
    font-style: italic;
  }

  .type {
    color: var(--muted);
    font: 0.78rem/1.6 var(--font-mono);
    font-variant-ligatures: none;
  }

  td :global(p) {
    margin: 0;
  }

  td .default {
    margin-top: var(--space-1);
    color: var(--muted);
  }

  b {
    font-weight: 600;
  }

  @media (max-width: 40rem) {
    thead {
      display: none;
    }

    tbody {
      border-top: 1px solid var(--line-strong);
    }

    tbody th,
    td {
      display: block;
    }

    tbody th {
      padding: var(--space-3) 0 0;
      border: 0;
    }

    td {
      padding: var(--space-1) 0 var(--space-3);
    }
  }
</style>
