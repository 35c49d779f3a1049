import axe from 'axe-core';
import type { Page } from 'playwright-core';

/** The page's serious and critical accessibility faults, in the light theme and the dark. */
export async function seriousViolations(page: Page): Promise<string[]> {
  await page.evaluate(axe.source);
  const found: string[] = [];
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    // A theme changes only colours, so the other rules need one run.
    const runOnly = colorScheme === 'dark' ? ['color-contrast', 'link-in-text-block'] : undefined;
    const violations = await page.evaluate(
      async (runOnly) =>
        (
          await window.axe.run({
            ...(runOnly && { runOnly }),
            iframes: false,
            resultTypes: ['violations'],
          })
        ).violations,
      runOnly,
    );
    for (const { id, impact, nodes } of violations) {
      if (impact !== 'serious' && impact !== 'critical') continue;
      found.push(
        `${colorScheme}: ${id}, ${nodes.length} times, first at ${nodes[0].html}: ${nodes[0].failureSummary}`,
      );
    }
  }
  return found;
}
