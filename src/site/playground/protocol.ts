// What the page and the sandboxed frame agree on.

/** What code in the playground may import. */
export const PUBLIC_MODULES = [
  'wayline',
  'wayline/3d',
  'wayline/core',
  'wayline/dom',
  'wayline/formats',
  'wayline/geo',
  'wayline/svelte',
  'wayline/testing',
  '$stage',
  'rxjs',
  'rxjs/operators',
  'svelte',
  'svelte/animate',
  'svelte/attachments',
  'svelte/easing',
  'svelte/events',
  'svelte/motion',
  'svelte/reactivity',
  'svelte/store',
  'svelte/transition',
] as const;

/** What compiled code imports besides. */
export const INTERNAL_MODULES = ['svelte/internal/client', '$probe'] as const;

export type ModuleName = (typeof PUBLIC_MODULES | typeof INTERNAL_MODULES)[number];

/** The frame's global through which compiled code imports, and shows its component. */
export const HOST = '__playground';

/** To the frame: a theme to take, or a script to add. */
export type Command = { theme: string } | { script: string; type: '' | 'module' };

/** From the frame. The code in it can send anything, so the page checks each field. */
export interface Report {
  height?: number;
  error?: string;
}
