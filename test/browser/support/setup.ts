import type { TestProject } from 'vitest/node';
import { findChromium } from './chromium.js';
import { buildSite, serve, staticHost } from './server.js';

declare module 'vitest' {
  interface ProvidedContext {
    siteUrl: string;
  }
}

/**
 * Serves the built site to the browser tests. `SITE_URL` points them at a running server instead,
 * and `SKIP_BUILD=1` serves `build/` as it stands.
 */
export default async function setup(project: TestProject): Promise<(() => void) | undefined> {
  if (!findChromium()) {
    const missing = 'No Chromium or Chrome was found on PATH or in CHROME_PATH';
    if (process.env.CI) throw new Error(`${missing}, and CI must run the browser tests.`);
    console.warn(`${missing}, so the browser tests are skipped.`);
    return;
  }
  if (process.env.SITE_URL) {
    project.provide('siteUrl', process.env.SITE_URL.replace(/\/$/, ''));
    return;
  }

  // The first request starts the build, so tests of the library alone never wait for it.
  let built = process.env.SKIP_BUILD ? Promise.resolve() : undefined;
  const host = staticHost('build');
  const server = await serve((request, response) => {
    built ??= buildSite();
    built.then(
      () => host(request, response),
      (error) => response.writeHead(500).end(String(error)),
    );
  });
  project.provide('siteUrl', server.url);
  return server.close;
}
