<!-- @component Worst error against the time of a look-up, on the 40-point path. -->
<script lang="ts">
  import { rounded, suiteNamed, written } from './figures.js';

  const rows = suiteNamed('paths').rows.flatMap(({ name, group, figures: { lookUp, error } }) =>
    group === '40 points' && lookUp && error
      ? { name, lookUpNs: lookUp.value, error: error.value }
      : [],
  );
  const duration = (nanoseconds: number): string => written([nanoseconds], 'ns');

  /** A logarithmic axis over whole powers of ten, which places a value as a percentage. */
  function axis(values: number[]): { ticks: number[]; place: (value: number) => number } {
    const low = Math.floor(Math.log10(Math.min(...values)));
    const high = Math.ceil(Math.log10(Math.max(...values)));
    return {
      ticks: Array.from({ length: high - low + 1 }, (_, step) => 10 ** (low + step)),
      place: (value) => (100 * (Math.log10(value) - low)) / (high - low),
    };
  }
  const time = axis(rows.map(({ lookUpNs }) => lookUpNs));
  const error = axis(rows.map((row) => row.error));
  const summary = rows
    .map((row) => `${row.name}: ${duration(row.lookUpNs)}, error ${rounded(row.error)}`)
    .join('; ');
</script>

<figure data-unsearched>
  <p class="eyebrow">Worst error, in units</p>
  <div class="plot" role="img" aria-label="Error against time. {summary}.">
    {#each error.ticks as tick (tick)}
      <div class="level" style:bottom="{error.place(tick)}%"><span>{rounded(tick)}</span></div>
    {/each}
    {#each time.ticks as tick (tick)}
      <div class="upright" style:left="{time.place(tick)}%"><span>{duration(tick)}</span></div>
    {/each}
    {#each rows as row (row.name)}
      <div
        class="point"
        class:ours={row.name === 'Wayline'}
        class:far={time.place(row.lookUpNs) > 60}
        style:left="{time.place(row.lookUpNs)}%"
        style:bottom="{error.place(row.error)}%"
      >
        <span>{row.name}</span>
      </div>
    {/each}
  </div>
  <figcaption>Time for a position and a heading. Lower and further left is better.</figcaption>
</figure>

<style>
  figure {
    margin: var(--space-5) 0;
    padding: var(--space-4) var(--space-6) var(--space-4) var(--space-4);
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface);
    color: var(--muted);
    font-size: 0.8rem;
    line-height: 1.2;
  }

  p {
    margin: 0;
  }

  figcaption {
    margin-left: 3rem;
    text-align: center;
  }

  .plot {
    position: relative;
    height: 18rem;
    margin: var(--space-5) 0 2.5rem 3rem;
  }

  .plot * {
    position: absolute;
    white-space: nowrap;
  }

  .level {
    width: 100%;
    border-top: 1px solid var(--line);
  }

  .level span {
    right: calc(100% + 0.5rem);
    translate: 0 -50%;
  }

  .upright {
    height: 100%;
    border-left: 1px solid var(--line);
  }

  .upright span {
    top: calc(100% + 0.5rem);
    translate: -50% 0;
  }

  .point {
    width: 0.7rem;
    height: 0.7rem;
    border-radius: 50%;
    background: var(--grey);
    color: var(--text);
    translate: -50% 50%;
  }

  .point span {
    top: 50%;
    left: 1rem;
    translate: 0 -50%;
  }

  .far span {
    top: -0.7rem;
    left: 50%;
    translate: -50% -50%;
  }

  .ours {
    background: var(--accent);
    box-shadow: 0 0 0 4px var(--accent-soft);
    color: var(--accent);
    font-size: 1rem;
    font-weight: 700;
  }

  .ours span {
    left: 1.25rem;
  }
</style>
