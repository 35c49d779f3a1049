import { parse } from 'acorn';
import type { AnyNode, ImportDeclaration } from 'acorn';
import { walk } from 'zimmerframe';
import { HOST, INTERNAL_MODULES, PUBLIC_MODULES } from './protocol.js';

type Edit = [start: number, end: number, text: string];

const MODULES: readonly string[] = [...PUBLIC_MODULES, ...INTERNAL_MODULES];

export class ImportError extends Error {
  constructor(readonly module: string) {
    super(`“${module}” cannot be imported here. The playground has ${PUBLIC_MODULES.join(', ')}.`);
  }
}

/**
 * Rewrites a compiled component to take its imports from the frame and hand itself over. Each loop
 * also checks the time, as code runs while it is typed and a half-written loop may have no end.
 */
export function linkToHost(code: string): string {
  const program = parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
  const imports: string[] = [];
  const edits: Edit[] = [];
  let component = '';

  walk(program as AnyNode, null, {
    _(node, { next }) {
      if (node.type === 'ImportDeclaration') {
        imports.push(...bindings(node));
        edits.push([node.start, node.end, '']);
      } else if (node.type === 'ExportDefaultDeclaration' && 'id' in node.declaration) {
        component = node.declaration.id?.name ?? '';
      } else if (/^(For|While|DoWhile)Statement$/.test(node.type)) {
        const { start, end } = (node as { body: AnyNode }).body;
        edits.push([start, start, `{${HOST}.checkLoop();`], [end, end, '}']);
      }
      next();
    },
  });

  const body = edits
    .sort(([a], [b]) => a - b)
    .reduceRight(
      (text, [start, end, added]) => text.slice(0, start) + added + text.slice(end),
      code,
    );
  return [...imports, body, `${HOST}.show(${component});`].join('\n');
}

function bindings({ source, specifiers }: ImportDeclaration): string[] {
  const module = String(source.value);
  // Svelte sets itself up by bare imports, which the frame's own components have already made.
  if (module.startsWith('svelte/internal/') && !specifiers.length) return [];
  if (!MODULES.includes(module)) throw new ImportError(module);

  return specifiers.map((specifier) => {
    const names = [module];
    if (specifier.type === 'ImportDefaultSpecifier') names.push('default');
    if (specifier.type === 'ImportSpecifier') {
      const { imported } = specifier;
      names.push(imported.type === 'Identifier' ? imported.name : String(imported.value));
    }
    return `const ${specifier.local.name} = ${HOST}.take(...${JSON.stringify(names)});`;
  });
}
