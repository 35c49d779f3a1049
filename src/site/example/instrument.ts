import type { Expression, Node, Program } from 'estree';
import { parse } from 'svelte/compiler';
import { walk } from 'zimmerframe';

type Insertion = [position: number, text: string];
type Span = { start: number; end: number };

/**
 * Rewrites an example so that its frame can watch it, which keeps that plumbing out of the source
 * that readers see. Each top-level constant goes through `Probe.watch`, and whatever is subscribed
 * to by hand goes through `Probe.guard`. Line numbers are kept.
 */
export function instrument(source: string, probeModule = '$site/example/probe.js'): string {
  const script = parse(source, { modern: true }).instance?.content as (Program & Span) | undefined;
  if (!script) return source;

  const setUp = `import { useProbe as __useProbe } from '${probeModule}'; const __probe = __useProbe();`;
  const insertions: Insertion[] = [[script.start, setUp]];
  const wrap = (node: Node, opening: string): void => {
    const { start, end } = node as Node & Span;
    insertions.push([start, opening], [end, ')']);
  };

  for (const statement of script.body) {
    if (statement.type !== 'VariableDeclaration') continue;
    for (const { id, init } of statement.declarations) {
      const stream = init && possibleStream(init);
      if (stream && id.type === 'Identifier') wrap(stream, `__probe.watch('${id.name}', `);
    }
  }
  walk(script as Node, null, {
    MemberExpression({ object, property }, { next }) {
      if (property.type === 'Identifier' && property.name === 'subscribe') {
        wrap(object, '__probe.guard(');
      }
      next();
    },
  });

  return insertions
    .sort(([a], [b]) => a - b)
    .reduceRight((text, [at, added]) => text.slice(0, at) + added + text.slice(at), source);
}

/** The part of a constant's value that could be a stream. Runes must stay where they are. */
function possibleStream(value: Expression): Node | undefined {
  if (/^(New|Conditional|Logical|TSAs)Expression$/.test(value.type)) return value;
  if (value.type !== 'CallExpression') return;
  const { callee } = value;
  const root = callee.type === 'MemberExpression' ? callee.object : callee;
  const name = root.type === 'Identifier' ? root.name : '';
  if (root === callee && (name === '$derived' || name === 'fromStream')) return value.arguments[0];
  return name.startsWith('$') ? undefined : value;
}
