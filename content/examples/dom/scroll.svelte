<script lang="ts">
  import { startWith } from 'rxjs';
  import { facing38, scrub, svgPath } from 'wayline';
  import { scrollProgress } from 'wayline/dom';
  import { toStream } from 'wayline/svelte';
  import { Car, Controls, Readout, Road, Stage } from '$stage';

  let pane = $state<HTMLElement>();

  const progress = scrollProgress(toStream(() => pane)).pipe(startWith(0));
  const road = svgPath('M70 55H500a52 52 0 0 1 0 104H140a52 52 0 0 0 0 104H570');
  const car = road.pipe(scrub(progress), facing38());
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<section bind:this={pane} tabindex="0" aria-label="Scroll to drive">
  <div class="story">
    <div class="picture">
      <Stage label="A car that scrolling drives down a road">
        <Road path={$road} />
        <Car pose={$car} />
      </Stage>
    </div>
  </div>
</section>

<Controls>
  <Readout label="progress" value={$progress} digits={2} />
</Controls>

<style>
  section {
    aspect-ratio: 2;
    overflow-y: scroll;
    background: var(--ground);
    outline-offset: -2px;
  }

  .story {
    height: 1200px;
  }

  .picture {
    position: sticky;
    top: 0;
  }
</style>
