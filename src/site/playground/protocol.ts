// What the page and the sandboxed frame agree on.

import type { Output } from './output.js';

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

/** Some figures take a component of `$stage` from its own file, to keep it out of other pages. */
const STAGE_FILE = /^\$site\/stage\/\w+\.svelte$/;

export function isOffered(module: string): boolean {
  const named: readonly string[] = [...PUBLIC_MODULES, ...INTERNAL_MODULES];
  return named.includes(module) || STAGE_FILE.test(module);
}

/** The frame's global through which compiled code imports, and shows its component. */
export const HOST = '__playground';

/** To the frame: a theme to take, or a script to add. */
export type Command = { theme: string } | { script: string; type: '' | 'module' };

/** From the frame. The code in it can send anything, so the page checks each field. */
export interface Report {
  height?: number;
  failure?: Failure;
  output?: Output;
}

/** An error of the running code. */
export interface Failure {
  message: string;
  stack: string;
  /** Whether the result shows the message already, in place of the figure. */
  isShown: boolean;
}
