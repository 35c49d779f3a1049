<!-- @component An example's code beside its result, with the means to reset and share it. -->
<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { beforeNavigate } from '$app/navigation';
  import { page } from '$app/state';
  import { href } from '../links.js';
  import CodePane from './CodePane.svelte';
  import Notice from './Notice.svelte';
  import Picker from './Picker.svelte';
  import Result from './Result.svelte';
  import ShareNotice from './ShareNotice.svelte';
  import { Workbench } from './workbench.svelte.js';

  const SKIP_LINK = '#main';

  const bench = new Workbench();
  const origin = $derived(bench.opened?.origin);

  let pane: CodePane;
  let runButton: HTMLElement;
  let sharing = $state.raw<{ source: string }>();

  $effect(() => {
    const { search, hash } = page.url;
    untrack(() => {
      if (hash !== SKIP_LINK) bench.open(search, hash);
      else if (!origin) bench.open(search, '');
    });
  });
  onDestroy(() => bench.stop());

  beforeNavigate(({ from, to, type, cancel }) => {
    if (!bench.atRisk || to?.route.id === from?.route.id) return;
    // When the tab is closed or reloaded, cancelling makes the browser ask.
    if (type === 'leave' || !confirm('Your edit could not be saved. Leave and lose it?')) cancel();
  });

  function reset(): void {
    if (origin && confirm('Discard your edit, and go back to the original code?')) {
      pane.replace(origin.source);
      if (!origin.shared) bench.run();
      runButton.focus();
    }
  }

  function release(): void {
    runButton.focus();
    bench.run();
  }
</script>

<main id="main" class="full">
  <div class="bar">
    <h1>Playground</h1>
    <Picker address={origin?.address} edited={bench.edited} />
    <a href={href('/docs/playground/')}>Help</a>
    <div class="actions">
      <button class="button" disabled={!origin || bench.source === origin.source} onclick={reset}>
        Reset
      </button>
      <button
        class="button"
        disabled={!origin}
        onclick={() => (sharing = { source: bench.source })}
      >
        Share
      </button>
      <button
        class="button primary"
        title="Ctrl+Enter or ⌘+Enter"
        disabled={!origin}
        onclick={() => bench.run()}
        bind:this={runButton}
      >
        Run
      </button>
    </div>
  </div>

  <noscript><Notice fault>The playground needs JavaScript.</Notice></noscript>
  {#if bench.refusal}
    <Notice fault><b>{bench.refusal}</b> Here is the first example instead.</Notice>
  {/if}
  {#if bench.atRisk}
    <Notice fault>This browser will not store your edit. To keep it, share it as a link.</Notice>
  {/if}
  {#if sharing?.source === bench.source}
    {#key sharing}<ShareNotice source={sharing.source} />{/key}
  {/if}

  <div class="panes">
    <Result {bench} onrun={release} onseek={(line) => pane.goToLine(line)} />
    <CodePane {bench} bind:this={pane} />
  </div>
</main>

<style>
  main {
    display: flex;
    flex-direction: column;
  }

  .bar {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2) var(--space-4);
    align-items: center;
    padding: var(--space-3) var(--space-4);
    border-bottom: 1px solid var(--line);
    font-size: 0.925rem;
  }

  h1 {
    margin: 0;
    font-size: 1.25rem;
  }

  .actions {
    display: flex;
    gap: var(--space-2);
    margin-left: auto;
  }

  .button {
    min-height: 2.25rem;
  }

  .button:disabled {
    border-color: var(--line);
    opacity: 0.55;
  }

  .panes {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr);
    min-height: 0;
  }

  @media (max-width: 40rem) {
    .bar > :global(select) {
      flex: 1 1 50%;
    }
  }

  @media (min-width: 56rem) {
    main {
      height: calc(100dvh - var(--header-height));
    }

    .panes {
      grid-template: minmax(0, 1fr) / minmax(0, 1fr) max(50%, min(48rem, 57%));
    }
  }
</style>
