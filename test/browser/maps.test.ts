import { expect, test } from 'vitest';
import { gap } from '../support/expect.js';
import { figure, readout, track } from './support/figure.js';
import { useSite } from './support/site.js';

const site = useSite();
const open = () => site.open('/docs/maps/', { reducedMotion: 'reduce' });

/** East along the equator, 0.01° in each of two minutes. */
const GPX = `<gpx version="1.1"><trk><trkseg>
  <trkpt lon="0" lat="0"><time>2024-01-01T00:00:00Z</time></trkpt>
  <trkpt lon="0.01" lat="0"><time>2024-01-01T00:01:00Z</time></trkpt>
  <trkpt lon="0.02" lat="0"><time>2024-01-01T00:02:00Z</time></trkpt>
</trkseg></trk></gpx>`;

test('the replay takes a dropped file, and keeps it when the next is no track', async () => {
  const { page, errors, foreignRequests } = await open();
  const example = await figure(page, 'maps/replay');
  const status = example.locator('.run [role=status]');
  await example.locator('[data-land]').first().waitFor({ state: 'attached' });

  await example.getByRole('slider').fill('23');
  expect(await readout(example, 'speed')).toBe('0.0 km/h');

  await example.locator('[data-stage]').evaluate((stage, text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], '<b>ride.gpx'));
    stage.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  }, GPX);
  await expect.poll(() => status.innerText(), { timeout: 30_000 }).toBe('<b>ride.gpx');
  await example.getByRole('slider').fill('50');
  expect(await readout(example, 'speed')).toBe('66.8 km/h');
  const dart = example.locator('[data-stage] g[transform]');
  expect(await dart.getAttribute('transform')).toMatch(
    /^translate\((320|319\.99|320\.00)\d* 160\)/,
  );

  const choose = (name, text) =>
    example
      .getByLabel('Open a track')
      .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
  await choose('empty.gpx', '<gpx/>');
  await expect.poll(() => status.innerText()).toMatch(/^empty\.gpx: .*no track/);
  expect(await readout(example, 'speed')).toBe('66.8 km/h');

  await choose('route.csv', 'lng,lat\n10,50\n11,51');
  await expect.poll(() => status.innerText()).toBe('route.csv has no usable times.');
  expect([errors, foreignRequests]).toEqual([[], []]);
});

test('the car on live fixes glides where the naive one leaps', async () => {
  const { page } = await open();
  const example = await figure(page, 'maps/fixes');
  const longestStep = async (stage) => {
    const places = await track(example, `[data-stage]:${stage}-child [data-car]`, 200);
    return Math.max(...places.slice(1).map((place, index) => gap(place, places[index])));
  };
  expect(await longestStep('first')).toBeGreaterThan(20);
  const smooth = await longestStep('last');
  expect(smooth).toBeGreaterThan(0.5);
  expect(smooth).toBeLessThan(1.5);
});
