<!-- @component Runs an example on a clock that the reader controls. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { Snippet } from 'svelte';
  import Tool from '../chrome/Tool.svelte';
  import { Playback } from './playback.js';
  import Run from './Run.svelte';
  import type { ExampleComponent } from './types.js';

  interface Props {
    name: string;
    component: ExampleComponent;
    /** More tools, at the end of the bar. */
    tools?: Snippet;
    /** Shown below the bar. */
    children?: Snippet;
    /** Told of the error that stops the example. */
    onfail?: (error: unknown) => void;
  }
  const { name, component, tools, children, onfail }: Props = $props();

  const SLOW = 0.25;
  const playback = new Playback();

  let element: HTMLElement;
  let paused = $state(false);
  let slow = $state(false);
  let onScreen = $state(false);
  let inspecting = $state(false);
  let run = $state(0);

  $effect(() => playback.setRate(paused || !onScreen ? 0 : slow ? SLOW : 1));

  onMount(() => {
    paused = matchMedia('(prefers-reduced-motion: reduce)').matches;
    const observer = new IntersectionObserver((entries) => {
      onScreen = entries[entries.length - 1].isIntersecting;
    });
    observer.observe(element);
    return () => observer.disconnect();
  });

  function step(): void {
    paused = true;
    playback.step();
  }
</script>

<div class="frame" data-example={name} bind:this={element}>
  {#key run}
    <Run {component} {playback} {inspecting} {onfail} />
  {/key}

  <div class="bar">
    <Tool
      icon={paused ? 'play' : 'pause'}
      label={paused ? 'Play' : 'Pause'}
      onclick={() => (paused = !paused)}
    />
    <Tool icon="step" label="Step" onclick={step} />
    <Tool icon="restart" label="Restart" onclick={() => run++} />
    <Tool icon="slow" label="Slow motion" aria-pressed={slow} onclick={() => (slow = !slow)} />
    <!-- Under reduced motion nobody pressed Pause, and a still figure would look broken. -->
    <span class="state">{paused ? 'Paused' : ''}</span>
    <Tool
      icon="marbles"
      label="Inspect"
      worded
      aria-expanded={inspecting}
      onclick={() => (inspecting = !inspecting)}
    />
    {@render tools?.()}
  </div>

  {@render children?.()}
</div>

<style>
  .frame {
    container: frame / inline-size;
    display: flex;
    flex-direction: column;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface);
    box-shadow: var(--shadow);
  }

  /* The inspector opens below the bar, so the buttons stay under the pointer. */
  .frame > :global(:not(.run, .bar)) {
    order: 1;
  }

  .bar {
    display: flex;
    gap: 2px;
    padding: var(--space-1) var(--space-2);
    border-top: 1px solid var(--line);
  }

  .state {
    flex: 1;
    align-self: center;
    min-width: 0;
    overflow: hidden;
    padding-left: var(--space-2);
    color: var(--accent);
    font-size: 0.85rem;
    font-weight: 550;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
