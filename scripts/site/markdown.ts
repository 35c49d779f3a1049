import GithubSlugger from 'github-slugger';
import { compile } from 'mdsvex';
import { parse } from 'node-html-parser';
import type { Heading } from '../../src/site/manual/types.js';
import { codeBlock } from './highlight.js';
import { fenceSettings } from './source.js';

/** Compiles a page of the manual to a Svelte component. */
export async function compilePage(markdown: string, filename: string): Promise<string> {
  // Code is set aside while the page is rewritten, so that nothing in it is taken for markup.
  const blocks: string[] = [];
  const highlighter = async (
    code: string,
    lang?: string | null,
    meta?: string | null,
  ): Promise<string> => {
    const html = await codeBlock(code, lang ?? 'text', fenceSettings(meta).title);
    return `<!--code ${blocks.push(html) - 1}-->`;
  };

  const compiled = await compile(markdown, {
    filename,
    extensions: ['.md'],
    highlight: { highlighter, optimise: false },
    smartypants: { dashes: false },
  });
  if (!compiled) throw new Error(`${filename} could not be compiled.`);

  const { page: linked, headings } = linkHeadings(compiled.code);
  const { page, imports } = bindExamples(scrollTables(relativeLinks(linked)));
  return addToModule(page, [...imports, `export const headings = ${literal(headings)};`]).replace(
    /<!--code (\d+)-->/g,
    (_, index) => `{@html ${literal(blocks[index])}}`,
  );
}

const literal = (value: unknown): string =>
  JSON.stringify(value).replace(/<(?=\/script)/g, '\\x3c');

function linkHeadings(source: string): { page: string; headings: Heading[] } {
  const slugger = new GithubSlugger();
  const headings: Heading[] = [];
  const page = source.replace(/<h([2-4])>(.*?)<\/h\1>/gs, (_, level, html) => {
    const { text } = parse(html);
    const id = slugger.slug(text);
    if (level < 4) headings.push({ id, text, level: Number(level) });
    return `<h${level} id="${id}"><a class="heading-link" href="#${id}">${html}</a></h${level}>`;
  });
  return { page, headings };
}

// Every page lies two folders deep, at /docs/<slug>/, whatever the base path.
const relativeLinks = (page: string): string =>
  page.replace(/(<(?:a|img)\s[^>]*?(?:href|src)=")\/(?!\/)/g, '$1../../');

const scrollTables = (page: string): string =>
  page.replace(
    /<table>.*?<\/table>/gs,
    '<!-- svelte-ignore a11y_no_noninteractive_tabindex --><div class="table" tabindex="0">$&</div>',
  );

/** Turns `<Example name="lap">` into an import of that example, so a page loads only its own. */
function bindExamples(source: string): { page: string; imports: string[] } {
  const imports: string[] = [];
  const page = source.replace(/(<Example\s[^>]*?)name="([\w/-]+)"/g, (_, tag, name) => {
    const local = `example${imports.length}`;
    imports.push(`import ${local} from 'virtual:example/${name}';`);
    return `${tag}of={${local}}`;
  });
  if (imports.length) imports.push(`import Example from '$site/example/Example.svelte';`);
  return { page, imports };
}

function addToModule(page: string, lines: string[]): string {
  const opening = /<script (?:context="module"|module)>/;
  if (!opening.test(page)) throw new Error('A page of the manual needs front matter.');
  return page.replace(opening, () => `<script module>${lines.join('')}`);
}
