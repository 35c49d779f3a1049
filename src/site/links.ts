import { resolve } from '$app/paths';
import type { Pathname } from '$app/types';

/** The address of a route such as `/docs/facing/#frames`, under the site's base path. */
export const href = (route: string): string => resolve('/' as Pathname) + route.slice(1);
