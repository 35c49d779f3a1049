import { expect, onTestFinished, test } from 'vitest';
import { useBrowser } from './support/browser.js';
import { serve } from './support/server.js';

const browser = useBrowser();

test('a watched page reports its errors, and stops requests to other hosts', async () => {
  let reached = false;
  const other = await serve((_, response) => {
    reached = true;
    response.end();
  });
  const own = await serve((_, response) => {
    response.setHeader('content-type', 'text/html');
    response.end(
      `<img src="${other.url}/a.png"><script>console.error('said'); throw 'thrown'</script>`,
    );
  });
  onTestFinished(() => [own, other].forEach((server) => server.close()));

  const { errors, foreignRequests } = await browser.open(own.url);

  await expect.poll(() => errors.join()).toMatch(/said.*thrown/);
  expect(foreignRequests).toEqual([`${other.url}/a.png`]);
  expect(reached).toBe(false);
});
