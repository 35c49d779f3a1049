import { expect, onTestFinished, test } from 'vitest';
import { button, linkTo, result } from './support/playground.js';
import { serve } from './support/server.js';
import { useSite } from './support/site.js';

const site = useSite();

async function run(source) {
  const watched = await site.open(linkTo(source));
  await button(watched.page, 'Run this code').click();
  return watched;
}

/** Another host: a server of the test's own, which notes what it is asked for. */
async function otherHost() {
  const requests = [];
  const server = await serve((request, response) => (requests.push(request.url), response.end()));
  onTestFinished(server.close);
  return { url: server.url, requests };
}

test("shared code has an opaque origin, and cannot reach the site's storage or page", async () => {
  const { page } = await run(`<script>
    const tries = [
      () => localStorage, () => sessionStorage, () => document.cookie, () => indexedDB.open('a'),
      () => parent.document, () => top.localStorage, () => (top.location = 'about:blank'),
    ];
    const outcome = (attempt) => { try { attempt(); return 'reached'; } catch ({ name }) { return name; } };
  </script><output>{origin} {tries.map(outcome).join(' ')}</output>`);

  expect(await result(page).locator('output').textContent()).toBe(
    `null${' SecurityError'.repeat(7)}`,
  );
  expect(await page.locator('iframe').getAttribute('sandbox')).toBe('allow-scripts');
});

test('no request leaves the frame', async () => {
  const { url, requests } = await otherHost();
  const { page, foreignRequests } = await run(`<script>
    let blocked = $state([]);
    addEventListener('securitypolicyviolation', (event) => blocked.push(event.effectiveDirective));
    const url = '${url}/';
    const add = (tag, fields) => document.body.append(Object.assign(document.createElement(tag), fields));
    fetch(url).catch(() => {});
    import(url).catch(() => {});
    new FontFace('a', 'url(' + url + ')').load().catch(() => {});
    add('img', { src: url });
    add('link', { rel: 'stylesheet', href: url });
    add('iframe', { src: url });
  </script><output>{[...new Set(blocked)].sort().join(' ')}</output>`);

  await expect
    .poll(() => result(page).locator('output').textContent())
    .toBe('connect-src font-src frame-src img-src script-src-elem style-src-elem');
  await page.getByRole('alert').filter({ hasText: 'The sandbox blocked' }).waitFor();
  expect([...foreignRequests, ...requests]).toEqual([]);
});

test('the frame cannot go to another address', async () => {
  const { url, requests } = await otherHost();
  const { page, errors, foreignRequests } = await run(`<a href="${url}/">Away</a>`);
  await result(page).getByRole('link').click();
  await expect.poll(() => errors.join()).toContain('Content Security Policy');
  expect([...foreignRequests, ...requests]).toEqual([]);
});
