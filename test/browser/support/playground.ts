import { deflateSync } from 'node:zlib';
import type { FrameLocator, Locator, Page } from 'playwright-core';

/** The route of a shared link to some code. */
export const linkTo = (source: string): string =>
  `/playground/#code=1.${deflateSync(source).toString('base64url')}`;

/** The document in which the code runs. */
export const result = (page: Page): FrameLocator =>
  page.frameLocator('iframe:not([inert])').frameLocator('iframe');

export const editor = (page: Page): Locator => page.getByRole('textbox', { name: 'Code' });

export const button = (page: Page, name: string): Locator =>
  page.getByRole('button', { name, exact: true });

/** Replaces the code, once there is some. */
export async function write(page: Page, source: string): Promise<void> {
  await editor(page).filter({ hasText: /\S/ }).click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(source);
}
