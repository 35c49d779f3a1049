import { codeToHtml, createCssVariablesTheme } from 'shiki';

// The colours are tokens in src/site/styles/code.css, so one rendering serves both themes.
const theme = createCssVariablesTheme({ variablePrefix: '--code-' });

export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** The HTML of a highlighted code block, with its copy button. Runs at build time only. */
export async function codeBlock(code: string, lang = 'text', title?: string): Promise<string> {
  // With a time limit, a busy machine leaves some lines half coloured.
  const pre = await codeToHtml(code.trimEnd(), { lang, theme, tokenizeTimeLimit: 0 });
  const heading = title ? `<div class="code-title">${escapeHtml(title)}</div>` : '';
  const copy = '<button type="button" class="code-copy" aria-live="polite">Copy</button>';
  return `<div class="code">${heading}${copy}${pre}</div>`;
}
