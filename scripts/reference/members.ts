import ts from 'typescript';
import { description, lineOf, tags } from './comments.js';
import type { Member } from './model.js';
import { LIBRARY } from './program.js';

type Declared = ts.PropertySignature | ts.PropertyDeclaration | ts.MethodSignature;

const isPublic = (node: ts.Declaration): boolean =>
  node.getSourceFile().fileName.startsWith(LIBRARY) &&
  !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
  !ts.getNameOfDeclaration(node)?.getText().startsWith('#') &&
  !tags(node, 'internal').length;

/** Whether a member is there only to rule itself out of one side of a union. */
const isRuledOut = ({ type }: Declared): boolean =>
  type?.kind === ts.SyntaxKind.UndefinedKeyword || type?.kind === ts.SyntaxKind.NeverKeyword;

const unique = (texts: string[]): string[] => [...new Set(texts)];

const namesFromBase = (type: ts.Type): string[] => [
  ...(type.getBaseTypes() ?? []).flatMap(namesFromBase),
  ...type.getProperties().map(({ name }) => name),
];

/** A type's own and inherited members. Those of a union's sides are merged by name. */
export function readMembers(type: ts.Type, first: 'own' | 'inherited'): Member[] {
  const sides = type.isUnion() ? type.types : [type];
  const byName = new Map<string, Declared[]>();
  if (first === 'inherited') for (const name of sides.flatMap(namesFromBase)) byName.set(name, []);
  for (const symbol of sides.flatMap((side) => side.getProperties())) {
    const declarations = (symbol.declarations ?? []).filter(isPublic) as Declared[];
    if (!declarations.length) continue;
    byName.set(symbol.name, [...(byName.get(symbol.name) ?? []), ...declarations]);
  }

  return [...byName].flatMap(([name, all]) => {
    const given = all.filter((node) => !isRuledOut(node));
    if (!given.length) return [];
    const method = ts.isMethodSignature(given[0]) || ts.isMethodDeclaration(given[0]);
    const texts = [...given, ...all].map(description);
    const member = {
      name,
      type: unique(given.map((node) => (method ? lineOf(node) : typeOf(node)))).join(' | '),
      optional: given.length < sides.length || given.some((node) => node.questionToken),
      method,
      text: texts.includes('') ? '' : unique(texts).join('\n\n'),
    };
    return [member, ...nested(name, given[0].type)];
  });
}

/** The fields of a member whose type is written in place, as in `columns.x`. */
function nested(owner: string, type?: ts.TypeNode): Member[] {
  if (!type || !ts.isTypeLiteralNode(type)) return [];
  return type.members.filter(ts.isPropertySignature).map((node) => ({
    name: `${owner}.${node.name.getText()}`,
    type: typeOf(node),
    optional: Boolean(node.questionToken),
    method: false,
    text: description(node),
  }));
}

function typeOf(node: Declared | ts.ParameterDeclaration): string {
  const written = node.type ?? (node as ts.PropertyDeclaration).initializer;
  if (!written) return 'unknown';
  if (!node.questionToken || !ts.isUnionTypeNode(written)) return lineOf(written);
  // "Optional" says that it may be undefined.
  const sides = written.types.filter(({ kind }) => kind !== ts.SyntaxKind.UndefinedKeyword);
  const [first] = sides;
  if (sides.length === 1 && ts.isParenthesizedTypeNode(first)) return lineOf(first.type);
  return sides.map(lineOf).join(' | ');
}

export function readParameters(signature: ts.SignatureDeclaration): Member[] {
  const notes = tags(signature, 'param').map((text) => /^(\w*)\s*-?\s*(.*)/s.exec(text)!);
  return signature.parameters.map((node) => ({
    name: node.name.getText(),
    type: typeOf(node),
    optional: Boolean(node.questionToken ?? node.initializer),
    method: false,
    text: notes.find(([, name]) => name === node.name.getText())?.[2] ?? '',
  }));
}
