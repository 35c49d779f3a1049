<!-- @component The ratios that the project holds itself to, and how they stand. -->
<script lang="ts">
  import { figure, results, targetsOf, verdictOf } from './figures.js';
</script>

<div class="table">
  <table>
    <thead>
      <tr>
        <th>Work</th>
        <th align="right">Measured</th>
        <th align="right">Bound</th>
        <th align="right">Aim</th>
      </tr>
    </thead>
    <tbody>
      {#each targetsOf(results) as target (target.work)}
        {@const { work, measured, must, aim, better } = target}
        {@const unit = target.unit === '×' ? '×' : ' B'}
        <tr>
          <td>{work}</td>
          <td align="right"><b>{figure(measured, measured < 10 ? 2 : 3)}{unit}</b></td>
          <td align="right">
            {better === 'higher' ? '≥' : '≤'}
            {must}{verdictOf(target) === 'missed' ? ' ✗' : ' ✓'}
          </td>
          <td align="right">{aim}{verdictOf(target) === 'aim met' ? ' ✓' : ' ✗'}</td>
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
