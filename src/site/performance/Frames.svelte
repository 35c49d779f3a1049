<!-- @component The time for one frame of many movers. -->
<script lang="ts">
  import { duration, figure, results } from './figures.js';

  const titles: Record<string, string> = {
    tweens: 'GSAP tweens',
    pipes: 'Wayline pipes',
    crowd: 'Wayline crowd',
    followers: 'Followers of one head',
  };
  const rows = Object.entries(titles).flatMap(([key, title]) =>
    results.frames
      .filter(({ name }) => name === key)
      .flatMap(({ sizes, values }) => sizes.map((size, at) => ({ title, size, time: values[at] }))),
  );
</script>

<div class="table">
  <table>
    <thead>
      <tr>
        <th>Moved by</th>
        <th align="right">Movers</th>
        <th align="right">A frame</th>
        <th align="right">Each</th>
      </tr>
    </thead>
    <tbody>
      {#each rows as { title, size, time } (title + size)}
        <tr>
          <td>{title}</td>
          <td align="right">{figure(size)}</td>
          <td align="right">{duration(time)}</td>
          <td align="right">{duration(time / size)}</td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  td[align] {
    white-space: nowrap;
  }
</style>
