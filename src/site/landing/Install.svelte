<script lang="ts">
  import commands from 'virtual:code/content/snippets/install.sh';
  import Icon from '../chrome/Icon.svelte';
  import { href } from '../links.js';
  import Code from '../manual/Code.svelte';
</script>

<section aria-labelledby="install">
  <div>
    <h2 id="install">Install</h2>
    <p>
      Wayline is not on the npm registry yet. Pack it from a copy of its repository, or give npm the
      repository’s git URL.
    </p>
    <a class="button" href={href('/docs/getting-started/')}>
      Drive a first lap <Icon name="forward" />
    </a>
  </div>
  <Code html={commands} />
</section>

<style>
  /* A road sign: white on green, with an inset border, in either theme. */
  section {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(24rem, 100%), 1fr));
    gap: var(--space-5) var(--space-7);
    align-items: center;
    margin-top: clamp(var(--space-7), 8vw, 6.5rem);
    padding: clamp(var(--space-5), 5vw, 3.5rem);
    border-radius: 1.5rem;
    outline: 2px solid #fffc;
    outline-offset: -10px;
    background: #075f4a;
    color: #fff;
  }

  h2 {
    margin: 0;
    color: inherit;
    font-size: 2.6rem;
  }

  p {
    margin: var(--space-3) 0 var(--space-5);
    font-size: 1.125rem;
  }

  a {
    border: 0;
    outline-color: #fff;
    background: var(--marking);
    color: var(--on-marking);
  }

  section :global(.code) {
    margin: 0;
  }

  section :global(pre) {
    white-space: pre-wrap;
  }
</style>
