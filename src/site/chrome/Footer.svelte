<footer>
  <p><b>Wayline</b> describes motion as RxJS streams. It is free software under the MIT licence.</p>
</footer>

<style>
  footer {
    margin-top: var(--space-8);
    padding: var(--space-6) var(--gutter);
    background: repeating-linear-gradient(90deg, var(--line) 0 28px, transparent 0 44px) 0 0 / 100%
      3px no-repeat;
    color: var(--muted);
    font-size: 0.9rem;
    text-align: center;
  }

  b {
    color: var(--ink);
    font-family: var(--font-display);
  }
</style>
