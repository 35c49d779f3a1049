import { fromMarkdown } from 'mdast-util-from-markdown';
import { visit } from 'unist-util-visit';
import { fenceSettings, readSource } from '../site/source.js';

const SHORTEST_FENCE = 3;

/** A Markdown text in which each block marked `file=` holds what its file holds now. */
export function refreshCopies(markdown: string): string {
  let refreshed = '';
  let done = 0;
  visit(fromMarkdown(markdown), 'code', ({ meta, value, position }) => {
    const { file, region } = fenceSettings(meta);
    if (!file || !position) return;
    const code = readSource(file, region).trimEnd();
    if (code === value) return;

    const { offset: start = 0, column } = position.start;
    // In a list or a quotation, every line of the block has a margin.
    const margin = markdown.slice(start - column + 1, start).replace(/[^>]/g, ' ');
    const info = markdown.slice(start, markdown.indexOf('\n', start)).replace(/^[`~]+/, '');
    const fence = fenceFor(code);
    const lines = code.split('\n').map((line) => (line ? margin + line : margin.trimEnd()));
    refreshed += markdown.slice(done, start) + [fence + info, ...lines, margin + fence].join('\n');
    done = position.end.offset ?? start;
  });
  return refreshed + markdown.slice(done);
}

/** A fence longer than any run of backticks in the code. */
function fenceFor(code: string): string {
  const runs = code.match(/`+/g) ?? [];
  return '`'.repeat(Math.max(SHORTEST_FENCE, ...runs.map((run) => run.length + 1)));
}
