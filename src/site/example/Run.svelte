<!-- @component One run of an example, from its start to a restart or a failure. -->
<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import Inspector from './Inspector.svelte';
  import type { Playback } from './playback.js';
  import { Probe, provideProbe } from './probe.js';
  import type { ExampleComponent } from './types.js';

  interface Props {
    component: ExampleComponent;
    playback: Playback;
    inspecting: boolean;
    onfail?: ((error: unknown) => void) | undefined;
  }
  const { component: Example, playback, inspecting, onfail }: Props = $props();

  let failure = $state<string>();

  // The first error is the cause. It may arrive during a render, when state cannot be set.
  function fail(error: unknown): void {
    onfail?.(error);
    queueMicrotask(() => (failure ??= String(error)));
  }

  const probe = provideProbe(new Probe(() => untrack(() => playback.time), fail));
  onDestroy(() => probe.release());

  // Boundaries do not see errors in event handlers, which reach the window during the event.
  let handling = false;
  function noteEvent(): void {
    handling = true;
    setTimeout(() => (handling = false));
  }
  function claimError(event: Event): void {
    if (!handling || !(event instanceof ErrorEvent)) return;
    event.preventDefault();
    fail(event.error);
  }
</script>

<svelte:window onerror={claimError} />

<div
  class="run"
  onclickcapture={noteEvent}
  oninputcapture={noteEvent}
  onchangecapture={noteEvent}
  onkeydowncapture={noteEvent}
  onpointerdowncapture={noteEvent}
  onpointermovecapture={noteEvent}
>
  {#if failure === undefined}
    <svelte:boundary onerror={fail}>
      <Example clock={playback.clock} />
    </svelte:boundary>
  {:else}
    <div class="failure" role="alert">
      <strong>This example stopped with an error.</strong>
      <samp>{failure}</samp>
    </div>
  {/if}
</div>

{#if inspecting}
  <Inspector {probe} {playback} />
{/if}

<style>
  .failure {
    display: grid;
    gap: var(--space-2);
    align-content: center;
    min-height: 12rem;
    padding: var(--space-5);
    background: color-mix(in srgb, var(--red) 8%, var(--surface));
  }

  samp {
    font: 0.85rem/1.6 var(--font-mono);
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
</style>
