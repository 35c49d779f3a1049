<!-- @component The running code, or the reason that it is not running. -->
<script lang="ts">
  import Icon from '../chrome/Icon.svelte';
  import Console from './Console.svelte';
  import LineButton from './LineButton.svelte';
  import Notice from './Notice.svelte';
  import Sandbox from './Sandbox.svelte';
  import type { Workbench } from './workbench.svelte.js';

  interface Props {
    bench: Workbench;
    onrun: () => void;
    /** Called when the reader asks to see a line of the code. */
    onseek: (line: number) => void;
  }
  const { bench, onrun, onseek }: Props = $props();
</script>

<section aria-label="Result">
  {#if bench.runError}
    {@const { message, line, isShown } = bench.runError}
    <Notice fault>
      <b>The code failed as it ran.</b>
      {#if line}<LineButton {line} onclick={() => onseek(line)} />{/if}
      {#if !isShown}<samp>{message}</samp>{/if}
    </Notice>
  {/if}
  {#if bench.held}
    <div class="gate">
      {#if bench.opened?.origin.shared}
        <h2>This code came from a link</h2>
        <p>Read it before you run it. It runs in a sandbox, apart from this site.</p>
      {:else}
        <h2>Your edit is as you left it</h2>
        <p>Run it to carry on, or reset it to go back to the example.</p>
      {/if}
      <button class="button primary" onclick={onrun}><Icon name="play" /> Run this code</button>
    </div>
  {:else if !bench.runs.length && !bench.runError}
    <p class="gate">
      {bench.compileProblem ? 'It will run when it compiles.' : 'Loading the compiler…'}
    </p>
  {/if}
  <div class="runs" class:stale={bench.compileProblem}>
    {#each bench.runs as run, i (run)}
      <Sandbox
        runtime={run.runtime}
        script={run.script}
        waiting={i > 0}
        onsettle={() => bench.settle(run)}
        onfail={(failure) => bench.fail(run, failure)}
        onoutput={(output) => bench.print(run, output)}
      />
    {/each}
  </div>
  {#if bench.output.lines.length > 0}<Console output={bench.output} />{/if}
</section>

<style>
  section {
    min-height: 16rem;
    overflow: hidden auto;
  }

  samp {
    font-size: 0.85rem;
    white-space: pre-wrap;
  }

  .gate {
    display: grid;
    gap: var(--space-3);
    place-content: center;
    justify-items: center;
    min-height: 14rem;
    margin: var(--space-4);
    padding: var(--space-5);
    border: 2px dashed var(--line-strong);
    border-radius: var(--radius-large);
    color: var(--muted);
    text-align: center;
    text-wrap: balance;
  }

  .gate :is(h2, p) {
    margin: 0;
  }

  .runs {
    position: relative;
  }

  .stale {
    opacity: 0.5;
  }
</style>
