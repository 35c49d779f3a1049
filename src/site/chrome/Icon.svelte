<script lang="ts" module>
  const ICONS = {
    play: 'M6.5 4.2v11.6L16 10z',
    pause: 'M7 4.5v11M13 4.5v11',
    step: 'M5 5v10l7.5-5zM15.5 5v10',
    restart: 'M4.2 8A6.2 6.2 0 1 1 4.4 12.6M3.8 3.8V8H8',
    slow: 'M3 13.5a5.5 6.5 0 0 1 11 0zM5.5 13.5V16M11.5 13.5V16M14 12.5c2 0 1-3.5 3-3.5 1.7 0 1.7 2.7 0 2.9',
    marbles:
      'M1.5 10H3M9 10h2M17 10h1.5M3 10a3 3 0 1 0 6 0 3 3 0 0 0-6 0M11 10a3 3 0 1 0 6 0 3 3 0 0 0-6 0',
    code: 'M7 5.5 2.5 10 7 14.5M13 5.5l4.5 4.5-4.5 4.5',
    edit: 'M3.5 16.5l1-4 9-9 3 3-9 9zM11.5 5.5l3 3',
    search: 'M3 9a6 6 0 1 0 12 0A6 6 0 0 0 3 9M13.5 13.5 17 17',
    theme: 'M3 10a7 7 0 1 0 14 0 7 7 0 0 0-14 0M10 3v14M10 7l3-3M10 11l5.5-5.2M10 15l6.8-6.4',
    menu: 'M3 5.5h14M3 10h14M3 14.5h14',
    close: 'M5 5l10 10M15 5 5 15',
    forward: 'M3.5 10h13M11.5 5l5 5-5 5',
    download: 'M10 3v10M5.5 8.5 10 13l4.5-4.5M4 17h12',
  };
  export type IconName = keyof typeof ICONS;
</script>

<script lang="ts">
  const { name }: { name: IconName } = $props();
</script>

<svg viewBox="0 0 20 20" aria-hidden="true"><path d={ICONS[name]} /></svg>

<style>
  svg {
    flex: none;
    width: 1.125rem;
    height: 1.125rem;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.7;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
</style>
