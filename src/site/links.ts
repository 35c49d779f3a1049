import { resolve } from '$app/paths';
import type { Pathname } from '$app/types';

const areas = Object.keys(import.meta.glob('/src/routes/*/+page.svelte'));

/** Whether the site has a top-level page of this name. */
export const hasArea = (name: string): boolean =>
  areas.includes(`/src/routes/${name}/+page.svelte`);

/** The address of a route such as `/docs/facing/#frames`, under the site's base path. */
export const href = (route: string): string => resolve('/' as Pathname) + route.slice(1);
