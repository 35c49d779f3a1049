import { Marked } from 'marked';
import { codeBlock, escapeHtml } from '../site/highlight.js';

/** Gives the address of an export, or nothing if the name is not to be a link. */
export type Linker = (name: string) => string | undefined;

const link = (html: string, address?: string): string =>
  address ? `<a href="${address}">${html}</a>` : html;

/** Links the names of types in the text of some HTML. */
export const linkTypes = (html: string, linker: Linker): string =>
  html.replace(/<[^>]*>|&#?\w+;|\b([A-Z]\w*)/g, (match, name) =>
    name ? link(name, linker(name)) : match,
  );

export const typeHtml = (type: string, linker: Linker): string =>
  linkTypes(escapeHtml(type), linker);

function markdown(linker: Linker): Marked {
  return new Marked({
    renderer: {
      codespan: ({ text }) => link(`<code>${escapeHtml(text)}</code>`, linker(text)),
      html: ({ text, block }) => (block && text.startsWith('<!--') ? '' : escapeHtml(text)),
      code: ({ text }) => text,
    },
  });
}

/** One line of Markdown as HTML. */
export const inlineHtml = (text: string, linker: Linker = () => undefined): string =>
  markdown(linker).parseInline(text, { async: false });

/** Markdown as HTML, with code highlighted and the names of exports linked. */
export async function blockHtml(text: string, linker: Linker): Promise<string> {
  return markdown(linker).parse(text, {
    async: true,
    async walkTokens(token) {
      if (token.type === 'code') token.text = await codeBlock(token.text, token.lang || 'text');
    },
  });
}
