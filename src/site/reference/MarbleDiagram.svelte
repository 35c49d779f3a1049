<!-- @component An operator's inputs, its call and its output. It is HTML, so text keeps its size. -->
<script lang="ts">
  import Code from '../manual/Code.svelte';
  import type { Diagram, MarbleLane } from './types.js';

  const { lanes, html, caption }: Diagram = $props();

  const end = $derived(Math.max(...lanes.flatMap((lane) => lane.marbles.map(({ time }) => time))));
  const times = $derived(Array.from({ length: end + 1 }, (_, time) => time));

  const inWords = ({ marbles }: MarbleLane): string =>
    marbles
      .map(({ time, kind, lines }) => `step ${time}: ${kind === 'value' ? lines.join(' ') : kind}`)
      .join('; ');
</script>

{#snippet timeline(lane: MarbleLane, role: 'input' | 'output')}
  <div class="lane {role}">
    <p><b>{lane.name}</b> {lane.shows}</p>
    <div class="line" role="img" aria-label={inWords(lane)}>
      {#each times as time (time)}
        {@const now = lane.marbles.filter((marble) => marble.time === time)}
        <div class="moment" class:complete={now.some(({ kind }) => kind === 'complete')}>
          {#each now.filter(({ kind }) => kind === 'value') as marble (marble)}
            <span class="marble">{marble.lines.join('\n')}</span>
          {/each}
        </div>
      {/each}
    </div>
  </div>
{/snippet}

<figure data-unsearched>
  <div class="diagram">
    {#each lanes.slice(0, -1) as lane (lane)}{@render timeline(lane, 'input')}{/each}
    <Code {html} />
    {@render timeline(lanes[lanes.length - 1], 'output')}
  </div>
  <figcaption>{caption} Time runs to the right, and a bar is completion.</figcaption>
</figure>

<style>
  figure {
    margin: var(--space-5) 0;
  }

  .diagram {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-3);
    padding: var(--space-4) 0 var(--space-5);
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface);
  }

  .diagram :global(.code) {
    margin: var(--space-2) 0 0;
    border-inline: 0;
    border-radius: 0;
  }

  .lane {
    padding: 0 var(--space-4);
    font: 0.8rem/1.3 var(--font-mono);
  }

  p {
    margin: 0 0 var(--space-2);
    color: var(--muted);
  }

  b {
    color: var(--ink);
  }

  .line {
    position: relative;
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    padding-right: var(--space-4);
    background: linear-gradient(var(--line-strong) 0 0) center / 100% 2px no-repeat;
  }

  .line::after {
    content: '';
    position: absolute;
    top: calc(50% - 5px);
    right: -3px;
    border: solid transparent;
    border-width: 5px 0 5px 9px;
    border-left-color: var(--line-strong);
  }

  .moment {
    position: relative;
    display: grid;
    gap: 2px;
    place-content: center;
  }

  .complete::after {
    content: '';
    position: absolute;
    top: calc(50% - 0.9rem);
    left: calc(50% - 1px);
    width: 3px;
    height: 1.8rem;
    border-radius: 2px;
    background: var(--ink);
  }

  .complete:has(.marble)::after {
    left: calc(50% + 1.85rem);
  }

  .marble {
    min-width: 2.3rem;
    padding: 0.55rem 0.45rem;
    border: 1.5px solid var(--line-strong);
    border-radius: 1.15rem;
    background: var(--sunken);
    color: var(--ink);
    font-weight: 600;
    text-align: center;
    white-space: pre;
  }

  .output .marble {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--on-accent);
  }

  figcaption {
    margin: var(--space-3) var(--space-1) 0;
    color: var(--muted);
    font-size: 0.9rem;
  }

  @media (max-width: 40rem) {
    .lane {
      padding: 0 var(--space-3);
      font-size: 0.75rem;
    }

    .marble {
      min-width: 2rem;
      padding: 0.42rem 0.15rem;
    }

    .complete:has(.marble)::after {
      left: calc(50% + 1.5rem);
    }
  }
</style>
