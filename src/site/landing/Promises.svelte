<script lang="ts">
  import lap from 'virtual:example/lap';
  import Example from '../example/Example.svelte';
  import { href } from '../links.js';
  import Section from './Section.svelte';

  const promises = [
    {
      title: 'Constant speed',
      slug: 'constant-speed',
      text: 'Movers step by distance, so they never hurry between far points or dawdle between near ones.',
    },
    {
      title: 'Facing the right way',
      slug: 'facing',
      text: 'Every pose has a heading, and one operator turns that into a sprite frame without flicker.',
    },
    {
      title: 'Time is yours',
      slug: 'playback',
      text: 'A clock is a stream of deltas: the browser’s frames, a game engine’s ticker or a test’s marbles.',
    },
    {
      title: 'Rest is free',
      slug: 'performance',
      text: 'A parked, paused or finished mover emits nothing and lets go of the clock.',
    },
  ];
</script>

<Section
  id="poses"
  title="Plain poses, for any renderer"
  lead="Wayline emits numbers and leaves the drawing to you: the DOM, SVG, canvas or WebGL. Press Inspect to watch them arrive."
>
  <Example of={lap} />
  <ul>
    {#each promises as { title, slug, text } (slug)}
      <li><a href={href(`/docs/${slug}/`)}>{title}</a> {text}</li>
    {/each}
  </ul>
</Section>

<style>
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  li {
    position: relative;
    padding: 0 0 var(--space-5) var(--space-7);
  }

  li:not(:last-child) {
    background: linear-gradient(var(--line-strong) 0 0) 9px 1rem / 2px 100% no-repeat;
  }

  li::before {
    content: '';
    position: absolute;
    top: 0;
    left: 0;
    width: 20px;
    height: 20px;
    border: 3px solid var(--ink);
    border-radius: 50%;
    background: var(--marking);
  }

  a {
    display: block;
    width: fit-content;
    margin-bottom: var(--space-1);
    color: var(--ink);
    font: 650 1.25rem/20px var(--font-display);
    text-decoration-color: var(--line-strong);
  }

  a:hover {
    color: var(--accent);
  }
</style>
