<!-- @component One suite of the benchmark: its method, and each median above its range. -->
<script lang="ts">
  import { suiteNamed, written, type RowResult } from './figures.js';

  const { name }: { name: string } = $props();
  const { title, note, columns, rows, rivals } = $derived(suiteNamed(name));
  const groups = $derived([...new Set(rows.map(({ group }) => group))]);

  function isBest(row: RowResult, key: string): boolean {
    const valueOf = ({ figures }: RowResult): number => figures[key]?.value ?? Infinity;
    const field = rows.filter(({ group, figures }) => group === row.group && figures[key]);
    const isRace = rivals === true && field.length > 1;
    return isRace && field.every((other) => valueOf(row) <= valueOf(other));
  }
</script>

<p>
  {#each note.split('`') as part, index (index)}
    {#if index % 2 === 1}<code>{part}</code>{:else}{part}{/if}
  {/each}
</p>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="table" role="region" aria-label="{title}: figures" tabindex="0">
  <table>
    {#each groups as group (group)}
      <tbody>
        <tr>
          <th scope="col">{group ?? 'Work'}</th>
          {#each columns as column (column.key)}
            <th scope="col" align="right">{column.title}</th>
          {/each}
        </tr>
        {#each rows.filter((row) => row.group === group) as row (row.name)}
          <tr>
            <td>{row.name}</td>
            {#each columns as { key, unit } (key)}
              {@const figure = row.figures[key]}
              <td align="right">
                {#if figure && isBest(row, key)}
                  <b>{written([figure.value], unit)}</b>
                  <span class="visually-hidden">, the best</span>
                {:else if figure}
                  {written([figure.value], unit)}
                {/if}
                {#if figure?.range}<small>{written(figure.range, unit)}</small>{/if}
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    {/each}
  </table>
</div>

<style>
  td[align] {
    position: relative;
    white-space: nowrap;
  }

  tbody + tbody th {
    padding-top: var(--space-6);
  }

  td b {
    color: var(--accent);
  }

  small {
    display: block;
    color: var(--muted);
    font-size: 0.75rem;
  }
</style>
