<!-- @component Every library on both geometries, with the best of each column marked. -->
<script lang="ts">
  import { duration, figure, results } from './figures.js';

  const columns = [
    { key: 'lookUpNs', title: 'Look-up', show: duration },
    { key: 'error', title: 'Worst error', show: figure },
    { key: 'buildNs', title: 'Build', show: duration },
  ] as const;
  const groups = [40, 1000].map((points) => ({
    points,
    rows: results.curves.filter((row) => row.points === points),
  }));
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="table" role="region" aria-label="Time and error of each library" tabindex="0">
  <table>
    {#each groups as { points, rows } (points)}
      <tbody>
        <tr>
          <th scope="col">{figure(points)} points</th>
          {#each columns as { title } (title)}<th scope="col" align="right">{title}</th>{/each}
        </tr>
        {#each rows as row (row.name)}
          <tr>
            <td>{row.name}</td>
            {#each columns as { key, show } (key)}
              {@const best = rows.every((other) => row[key] <= other[key])}
              <td align="right" class:best>
                {show(row[key])}{#if best}<span class="visually-hidden">, the best</span>{/if}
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
    white-space: nowrap;
  }

  tbody + tbody th {
    padding-top: var(--space-6);
  }

  .best {
    color: var(--accent);
    font-weight: 700;
  }
</style>
