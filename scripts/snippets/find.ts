import { fromMarkdown } from 'mdast-util-from-markdown';
import { visit } from 'unist-util-visit';
import { fenceSettings, readSource } from '../site/source.js';

/** A code block, made into a module of its own. */
export interface Snippet {
  /** A block's `title` is its file name, so that its neighbours can import it. */
  name: string;
  code: string;
  /** The line of the block's opening fence. Lines within it keep their places. */
  line: number;
}

const ENDINGS: Record<string, string | undefined> = {
  ts: 'ts',
  typescript: 'ts',
  tsx: 'tsx',
  js: 'js',
  javascript: 'js',
  jsx: 'jsx',
  svelte: 'svelte',
  vue: 'ts',
  html: 'js',
};

/** The blocks of a Markdown text that need type-checking: those that hold code of their own. */
export function findSnippets(markdown: string): Snippet[] {
  const snippets: Snippet[] = [];
  visit(fromMarkdown(markdown), 'code', ({ lang, meta, value, position }, index = 0, parent) => {
    const line = position?.start.line ?? 0;
    const fenced = /^(```|~~~)/.test(markdown.slice(position?.start.offset));
    if (fenced && !lang) throw new Error(`The code block on line ${line} names no language.`);

    const { file, region, title } = fenceSettings(meta);
    if (file) {
      // The page holds the text too, so that it can be read without the site.
      if (value === readSource(file, region).trimEnd()) return;
      throw new Error(
        `The code block on line ${line} differs from ${file}. Run \`npm run refresh:docs\`.`,
      );
    }
    const ending = ENDINGS[lang ?? ''];
    if (!ending) return;

    const before = parent?.children[index - 1];
    const given =
      (before?.type === 'html' && /^<!--\s*given\b(.*)-->$/s.exec(before.value)?.[1]) || '';
    const script = lang === 'vue' || lang === 'html' ? scriptsOnly(value) : value;
    const titled = title && /^[\w+-][\w./+-]*$/.test(title) && title.endsWith(`.${ending}`);
    const taken = snippets.some(({ name }) => name === title);
    snippets.push({
      name:
        titled && !taken
          ? title
          : `line-${line}${title?.endsWith('.svelte.ts') ? '.svelte' : ''}.${ending}`,
      code: ending === 'svelte' ? addToScript(script, given) : `${script}\n${given}\nexport {};\n`,
      line,
    });
  });
  return snippets;
}

/** A source file's doc comments as Markdown, with every line where it was. */
export function docComments(source: string): string {
  let inside = false;
  return source
    .split('\n')
    .map((line) => {
      if (/^\s*\/\*\*/.test(line)) inside = true;
      if (line.includes('*/')) inside = false;
      return (inside && /^\s*\* (.*)/.exec(line)?.[1]) || '';
    })
    .join('\n');
}

function scriptsOnly(markup: string): string {
  return markup
    .split(/<script\b[^>\n]*>|<\/script>/)
    .map((part, i) => (i % 2 ? part : part.replace(/.+/g, '')))
    .join('');
}

function addToScript(component: string, given: string): string {
  const added = given.replaceAll('\n', ' ');
  return component.includes('</script>')
    ? component.replace('</script>', () => `${added}</script>`)
    : `<script lang="ts">${added}</script>${component}`;
}
