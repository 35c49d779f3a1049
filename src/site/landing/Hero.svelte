<script lang="ts">
  import drive from 'virtual:code/content/examples/home/town.svelte@drive';
  import town from 'virtual:example/home/town';
  import Icon from '../chrome/Icon.svelte';
  import Example from '../example/Example.svelte';
  import { href } from '../links.js';
  import Excerpt from './Excerpt.svelte';

  const { sentence }: { sentence: string } = $props();
</script>

<section>
  <div class="pitch">
    <h1>Motion, as <span>streams</span></h1>
    <p>{sentence}</p>
    <div class="actions">
      <a class="button primary" href={href('/docs/getting-started/')}>
        Get started <Icon name="forward" />
      </a>
      <a class="button" href="#install">Install</a>
    </div>
  </div>
  <div class="board"><Example of={town} /></div>
  <div class="lines"><Excerpt html={drive} /></div>
</section>

<style>
  section {
    --figure-margin: 0;
    display: grid;
    grid-template: 'pitch board' auto 'lines board' 1fr / minmax(0, 5fr) minmax(0, 6fr);
    gap: var(--space-6) var(--space-7);
    padding-top: clamp(var(--space-6), 4vw, var(--space-7));
  }

  .pitch {
    grid-area: pitch;
  }

  .board {
    grid-area: board;
  }

  .lines {
    grid-area: lines;
  }

  h1 {
    margin: 0;
    font-size: clamp(2.6rem, 4.6vw, 4.1rem);
    font-weight: 750;
    letter-spacing: -0.035em;
  }

  span {
    padding-bottom: 0.04em;
    background: repeating-linear-gradient(90deg, var(--marking) 0 0.42em, transparent 0 0.6em)
      bottom / 100% 0.09em no-repeat;
    color: var(--accent);
  }

  p {
    margin: var(--space-4) 0 var(--space-5);
    font-size: 1.2rem;
    line-height: 1.5;
    text-wrap: pretty;
  }

  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-3);
  }

  @media (max-width: 62rem) {
    section {
      grid-template: 'pitch' 'board' 'lines' / minmax(0, 1fr);
      row-gap: var(--space-5);
    }
  }
</style>
