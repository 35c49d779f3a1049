import { beforeAll, expect, inject } from 'vitest';
import { BUILD_TIMEOUT, siteUrl } from '../site.js';
import type { Viewport } from './driver.js';
import { useEngine } from './engine.js';
import type { EnginePage } from './page.js';

const WIDE = { width: 1280, height: 800 };

/** Gives a test file the function that opens a route, and waits until its scripts have taken over. */
export function useEngineSite(): (route: string, viewport?: Viewport) => Promise<EnginePage> {
  beforeAll(async () => {
    await siteUrl();
  }, BUILD_TIMEOUT);
  const open = useEngine();

  return async (route, viewport = WIDE) => {
    const page = await open(inject('siteUrl') + route, viewport);
    await expect.poll(() => page.getAttribute('html', 'data-hydrated')).not.toBeNull();
    return page;
  };
}
