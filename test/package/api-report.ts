import ts from 'typescript';
import { entryPoints } from '../../scripts/reference/program.js';

/**
 * Every export of the built package as its declaration, without comments, and then the types that
 * those mention but that no entry point exports.
 */
export function apiReport() {
  const entries = entryPoints().map(([entry, file]) => [
    entry,
    `dist/${file.replace(/\.ts$/, '.d.ts')}`,
  ]);
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    { module: ts.ModuleKind.NodeNext, types: [] },
  );
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true });
  const original = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const byName = (a, b) => (a.name < b.name ? -1 : 1);

  const printed = new Set();
  const mentioned = new Set();
  const noteMentions = (node) => {
    const name = ts.isTypeReferenceNode(node)
      ? node.typeName
      : ts.isExpressionWithTypeArguments(node) && node.expression;
    const symbol = name && original(checker.getSymbolAtLocation(name));
    const isOurs = symbol?.declarations?.some(
      ({ parent }) => ts.isSourceFile(parent) && !parent.fileName.includes('node_modules'),
    );
    if (isOurs) mentioned.add(symbol);
    ts.forEachChild(node, noteMentions);
  };
  const print = (symbol) => {
    if (printed.has(symbol)) return `export { ${symbol.name} };`;
    printed.add(symbol);
    symbol.declarations.forEach(noteMentions);
    return symbol.declarations
      .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
      .join('\n');
  };

  const sections = entries.map(([entry, file]) => {
    const exports = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(file)),
    );
    return [`// ${entry}`, ...exports.sort(byName).map((symbol) => print(original(symbol)))];
  });
  const hidden = ['// Mentioned above, but not exported'];
  for (const symbol of mentioned) if (!printed.has(symbol)) hidden.push(print(symbol));
  return `${[...sections, hidden].map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
