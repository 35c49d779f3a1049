<script lang="ts" module>
  const GLYPHS = {
    select: 'M5 3v13l3.6-3.2L11 17.5l2.2-1.1-2.3-4.5 4.6-.6z',
    point: 'M3 16c1-9 5-1 8-6M15 2.5v6M12 5.5h6M2 16.5a1 1 0 1 0 2 0 1 1 0 0 0-2 0',
    branch: 'M7 10a3 3 0 1 0 6 0 3 3 0 0 0-6 0M2 10h5M12.2 7.8 17 3.5M12.2 12.2l4.8 4.3',
    join: 'M2 15.5a2.2 2.2 0 1 0 4.4 0 2.2 2.2 0 0 0-4.4 0M6 14 16.5 4M11 3.5h6v6',
    tile: 'M1.5 10h5M13.5 10h5M6.5 6.5h7v7h-7z',
    undo: 'M7.5 4 3.5 8l4 4M3.5 8H12a4.2 4.2 0 0 1 0 8.4H9',
    redo: 'M12.5 4l4 4-4 4M16.5 8H8a4.2 4.2 0 0 0 0 8.4h3',
    plus: 'M10 4v12M4 10h12',
    minus: 'M4 10h12',
    fit: 'M3 7.5V3h4.5M12.5 3H17v4.5M17 12.5V17h-4.5M7.5 17H3v-4.5',
    grid: 'M7 3v14M13 3v14M3 7h14M3 13h14',
    remove: 'M3.5 5.5h13M8 5.5V3h4v2.5M5.5 5.5l.7 11.5h7.6l.7-11.5',
    previous: 'M12.5 4.5 7 10l5.5 5.5',
    next: 'M7.5 4.5 13 10l-5.5 5.5',
    fresh: 'M5 2.5h6.5l4 4v11H5zM11.5 2.5v4h4',
    open: 'M10 13V3M5.5 7.5 10 3l4.5 4.5M4 17h12',
  };
  export type GlyphName = keyof typeof GLYPHS;
</script>

<script lang="ts">
  const { name }: { name: GlyphName } = $props();
</script>

<svg
  viewBox="0 0 20 20"
  width="18"
  height="18"
  fill="none"
  stroke="currentColor"
  stroke-width="1.7"
  stroke-linecap="round"
  stroke-linejoin="round"
  aria-hidden="true"
>
  <path d={GLYPHS[name]} />
</svg>
