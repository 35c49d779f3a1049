import { parse } from 'acorn';
import type { AnyNode, ImportDeclaration } from 'acorn';
import { walk } from 'zimmerframe';
import { HOST, isOffered, PUBLIC_MODULES } from './protocol.js';

type Edit = [start: number, end: number, text: string];

/** A part of the linked script, and the place in the compiled code that it copies or stands for. */
export interface Piece {
  text: string;
  origin: number;
  isCopy: boolean;
}

const added = (text: string, origin: number): Piece => ({ text, origin, isCopy: false });

export class ImportError extends Error {
  constructor(readonly module: string) {
    super(`“${module}” cannot be imported here. The playground has ${PUBLIC_MODULES.join(', ')}.`);
  }
}

/**
 * Rewrites a compiled component to take its imports from the frame and hand itself over. Each loop
 * also checks the time, as code runs while it is typed and a half-written loop may have no end.
 */
export function linkToHost(code: string): Piece[] {
  const program = parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
  const imports: Piece[] = [];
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

  return [...imports, ...applyEdits(code, edits), added(`\n${HOST}.show(${component});`, 0)];
}

function applyEdits(code: string, edits: Edit[]): Piece[] {
  const pieces: Piece[] = [];
  let copied = 0;
  for (const [start, end, text] of edits.sort(([a], [b]) => a - b)) {
    pieces.push(
      { text: code.slice(copied, start), origin: copied, isCopy: true },
      added(text, start),
    );
    copied = end;
  }
  return [...pieces, { text: code.slice(copied), origin: copied, isCopy: true }];
}

function bindings({ source, specifiers }: ImportDeclaration): Piece[] {
  const module = String(source.value);
  // Svelte sets itself up by bare imports, which the frame's own components have already made.
  if (module.startsWith('svelte/internal/') && !specifiers.length) return [];
  if (!isOffered(module)) throw new ImportError(module);

  return specifiers.map((specifier) => {
    const names = [module];
    if (specifier.type === 'ImportDefaultSpecifier') names.push('default');
    if (specifier.type === 'ImportSpecifier') {
      const { imported } = specifier;
      names.push(imported.type === 'Identifier' ? imported.name : String(imported.value));
    }
    const binding = `const ${specifier.local.name} = ${HOST}.take(...${JSON.stringify(names)});\n`;
    return added(binding, specifier.local.start);
  });
}
