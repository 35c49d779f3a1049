import { expect, test } from 'vitest';
import { openEditor } from '../editor/driver.js';
import { runModule } from '../editor/modules.js';
import { useSite } from './support/site.js';

const site = useSite();

test('a track is drawn with the pen, transformed, undone, reloaded, exported and run', async () => {
  const { page, editor, errors } = await openEditor(site, { reducedMotion: 'reduce' });
  await page.getByRole('button', { name: 'Draw a path' }).click();
  await editor.press('Snap');
  await editor.drag([200, 200], [300, 160]);
  await editor.holding('Shift', () => editor.drag([600, 215], [700, 220]));
  await editor.holding('Alt', () => editor.drag([600, 400], [500, 460]));
  await page.mouse.move(...(await editor.pixelOf([300, 400])));
  expect(await page.locator('[data-preview]').getAttribute('d')).toMatch(
    /^M600 400C500 460 .* 300 400$/,
  );
  await editor.click([200, 200]);
  const drawn = (await editor.work()).paths[0];
  expect(drawn).toMatchObject({
    curve: 'bezier',
    closed: true,
    points: [
      { x: 200, y: 200, in: { x: -100, y: 40 }, out: { x: 100, y: -40 } },
      { x: 600, y: 200, in: { x: -100, y: 0 }, out: { x: 100, y: 0 } },
      { x: 600, y: 400, in: { x: 0, y: 0 }, out: { x: -100, y: 60 }, corner: true },
    ],
  });

  await editor.press('Select');
  await editor.drag([760, 460], [520, 180]);
  await editor.drag([600, 400], [660, 400]);
  await editor.press('Flip vertically');
  expect((await editor.work()).paths[0].points).toMatchObject([
    drawn.points[0],
    { x: 660, y: 400 },
    { x: 660, y: 200, out: { x: -100, y: -60 } },
  ]);
  await editor.keys('Control+z');
  await editor.click([660, 200]);
  await editor.fill('Point name', 'Pit');
  await editor.fill('Data', '{"fuel": 40}');
  await editor.fill('Wait (ms)', 60_000);
  await editor.choose('Car');
  await editor.toggle('Cruise');
  await editor.saved();
  await page.reload();
  await editor.saved();

  const { module, logged } = await runModule(await editor.export('TypeScript'), 500);
  expect(module.path.waypoints[1].data).toEqual({ name: 'Pit', wait: 60_000, data: { fuel: 40 } });
  expect(logged.at(-1)).toEqual([expect.closeTo(660), expect.closeTo(200), 0]);
  expect(errors).toEqual([]);
});
