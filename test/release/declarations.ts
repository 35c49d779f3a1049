// Turns a release's API report into programs that compile only while its declarations still hold.
import ts from 'typescript';

/** Types that only the library makes. They may gain members, as no program writes one out. */
const RESULTS = /^(Path|Trail|ManualClock|\w+Contents|SvgShape|TiledPath)$/;
/** Types that the library only takes, and the list of error codes. They may take more. */
const INPUTS = /^(\w+Options|PathOrder|WaylineErrorCode)$/;

const PRELUDE = `
import type { MonoTypeOperatorFunction, NextObserver, Observable, OperatorFunction } from 'rxjs';
import type { TestScheduler } from 'rxjs/testing';
import type { Attachment } from 'svelte/attachments';
type Fits<From extends To, To> = From;
type Keys<T> = T extends object ? keyof T : never;`;

export interface Export {
  entry: string;
  name: string;
  /** Empty where the entry point only passes on what another declares. */
  declarations: ts.DeclarationStatement[];
}

export function readExports(report: string): Export[] {
  const found = new Map<string, Export>();
  for (const section of report.split(/^\/\/ /m).filter((text) => text.startsWith('wayline'))) {
    const [entry, ...lines] = section.split('\n');
    const file = ts.createSourceFile('api.d.ts', lines.join('\n'), ts.ScriptTarget.Latest, true);
    for (const statement of file.statements) {
      const passedOn = ts.isExportDeclaration(statement);
      const name = (passedOn ? statement.exportClause.elements[0] : statement).name.text;
      const key = `${entry} ${name}`;
      if (!found.has(key)) found.set(key, { entry, name, declarations: [] });
      if (!passedOn) found.get(key).declarations.push(statement);
    }
  }
  return [...found.values()];
}

export const isValue = (declaration: ts.Node): boolean =>
  ts.isFunctionDeclaration(declaration) || ts.isClassDeclaration(declaration);

/**
 * Imports every export, repeats its old declaration as `Old<name>`, and compares the two. The names
 * within an old declaration mean today's types, as they would in a user's program.
 */
export function programOf(exports: Export[]): string {
  const lines = [PRELUDE];
  for (const { entry, name, declarations } of exports) {
    if (declarations.length === 0) {
      lines.push(`import { ${name} as ${entry.replace('/', '_')}_${name} } from '${entry}';`);
      continue;
    }
    lines.push(`import { ${name} } from '${entry}';`);
    lines.push(...declarations.map((node) => node.getText().replace(` ${name}`, ` Old${name}`)));
    lines.push(...comparisons(name, declarations[0]));
  }
  return lines.join('\n');
}

function comparisons(name: string, declaration: ts.DeclarationStatement): string[] {
  if (isValue(declaration)) return [`${name} satisfies typeof Old${name};`];

  return typeArguments(declaration).flatMap((given) => {
    const [old, now] = [`Old${name}${given}`, `${name}${given}`];
    const pairs = [[`Keys<${old}>`, `Keys<${now}>`]];
    if (!RESULTS.test(name)) pairs.push([old, now]);
    if (!INPUTS.test(name)) pairs.push([now, old]);
    return pairs.map(([from, to]) => `{ type Check = Fits<${from}, ${to}>; }`);
  });
}

/** The ways to name a type: with an argument for each parameter, and with its defaults. */
function typeArguments({ typeParameters = [] }): string[] {
  if (typeParameters.length === 0) return [''];
  const samples = typeParameters.map(({ constraint }) => constraint?.getText() ?? '{ mine: 1 }');
  const explicit = `<${samples.join(', ')}>`;
  return typeParameters[0].default ? [explicit, ''] : [explicit];
}
