<!-- @component Every frame of the car, and its sheet to download. -->
<script lang="ts">
  import Icon from '../chrome/Icon.svelte';
  import { carSheets, FRAMES } from '../stage/car.js';
  import type { Paint } from '../stage/car.js';
  import { Choice, Controls, PAINTS } from '../stage/index.js';

  let paint = $state<Paint>('red');
</script>

<div class="sheet" data-unsearched>
  <div class="frames" role="img" aria-label="The car, in {FRAMES} frames">
    {#each { length: FRAMES }, frame}
      <span
        style:background-image="url({carSheets[paint]})"
        style:background-position-x="{(100 * frame) / (FRAMES - 1)}%"
      >
        {frame}
      </span>
    {/each}
  </div>
  <Controls>
    <Choice label="Paint" options={PAINTS} bind:value={paint} />
    <a class="button primary" href={carSheets[paint]} download="car.png">
      <Icon name="download" /> Download car.png
    </a>
  </Controls>
</div>

<style>
  .sheet {
    margin: var(--space-5) 0;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface);
  }

  .frames {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(max(2.2rem, 9.5%), 1fr));
    padding: var(--space-3);
    background: var(--ground);
  }

  span {
    aspect-ratio: 1;
    background-size: auto 100%;
    color: var(--muted);
    font: 0.6rem var(--font-mono);
  }

  a {
    min-height: 2.25rem;
    margin-left: auto;
  }
</style>
