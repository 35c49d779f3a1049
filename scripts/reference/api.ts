import ts from 'typescript';
import { codeOf, description, lineOf, readDoc } from './comments.js';
import { readMembers, readParameters } from './members.js';
import { isOptions } from './model.js';
import type { Api, Export, Signature } from './model.js';
import { entryPoints, LIBRARY, parseLibrary } from './program.js';
import type { Sources } from './program.js';

const STREAMS = /^(Observable|OperatorFunction|MonoTypeOperatorFunction)$/;

/** Reads every export of every entry point. Throws if one, or a member of one, is undocumented. */
export function readApi(sources: Sources): Api {
  const program = parseLibrary(sources);
  const checker = program.getTypeChecker();
  const api: Api = new Map();
  const symbols = new Map<string, ts.Symbol>();
  const undocumented: string[] = [];

  for (const [entry, file] of entryPoints()) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(LIBRARY + file)!)!;
    for (const alias of checker.getExportsOfModule(module)) {
      const { name } = alias;
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      if (!symbols.has(name)) {
        symbols.set(name, symbol);
        api.set(name, readExport(name, symbol, checker));
        undocumented.push(...gaps(api.get(name)!, symbol));
      }
      if (symbols.get(name) !== symbol) throw new Error(`Two exports are named ${name}.`);
      api.get(name)!.entries.push(entry);
    }
  }
  if (undocumented.length) {
    throw new Error(['These need a doc comment:', ...undocumented].join('\n  '));
  }
  return api;
}

function readExport(name: string, symbol: ts.Symbol, checker: ts.TypeChecker): Export {
  const declarations = symbol.declarations ?? [];
  const [node] = declarations;
  const unknown = `The reference shows only functions, classes and types of src/lib; found ${name}.`;
  if (!node) throw new Error(unknown);
  const file = node.getSourceFile().fileName.slice(LIBRARY.length);
  const common = { name, file, entries: [], doc: readDoc(node) };

  if (ts.isFunctionDeclaration(node)) {
    const all = declarations.filter(ts.isFunctionDeclaration);
    const signatures = (all.length > 1 ? all.slice(0, -1) : all).map(readSignature);
    const code = signatures.map(({ code }) => code).join('\n');
    return { ...common, kind: 'function', code, signatures, members: [] };
  }
  if (!(symbol.flags & ts.SymbolFlags.Type)) throw new Error(unknown);

  const type = checker.getDeclaredTypeOfSymbol(symbol);
  const members = readMembers(type, isOptions(common) ? 'own' : 'inherited');
  if (ts.isClassDeclaration(node)) {
    return { ...common, kind: 'class', code: outline(node), signatures: [], members };
  }
  const isChoice = type.isUnion() && type.types.every((side) => side.isStringLiteral());
  const choices = isChoice && ts.isTypeAliasDeclaration(node) ? lineOf(node.type) : undefined;
  return { ...common, kind: 'type', code: codeOf(node), signatures: [], members, choices };
}

function readSignature(node: ts.FunctionDeclaration): Signature {
  const { type } = node;
  const emitted =
    type && ts.isTypeReferenceNode(type) && STREAMS.test(type.typeName.getText())
      ? type.typeArguments?.at(-1)
      : undefined;
  const output = emitted ?? type;
  return {
    code: codeOf(node, node.body?.pos).replace(/;?$/, ';'),
    doc: readDoc(node),
    parameters: readParameters(node),
    output: output ? lineOf(output) : 'void',
    emits: Boolean(emitted),
  };
}

/** A class's heading and constructor. */
function outline(node: ts.ClassDeclaration): string {
  const constructors = node.members
    .filter(ts.isConstructorDeclaration)
    .map((member) => `  ${codeOf(member, member.body?.pos)};`);
  return [codeOf(node, node.members.pos), ...constructors, '}'].join('\n');
}

function gaps({ name, file, doc, signatures, members }: Export, symbol: ts.Symbol): string[] {
  const docs = [doc, ...signatures.map(({ doc }) => doc)];
  const constructors = symbol.members?.get(ts.InternalSymbolName.Constructor)?.declarations ?? [];
  return [
    ...(docs.every(({ summary }) => summary) ? [] : [name]),
    ...(constructors.every(description) ? [] : [`new ${name}`]),
    ...members.filter(({ text }) => !text).map((member) => `${name}.${member.name}`),
  ].map((gap) => `${gap} in src/lib/${file}`);
}
