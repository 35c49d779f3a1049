import ts from 'typescript';
import type { Doc } from './model.js';

/** A declaration's doc comment, cut at each tag that starts a line outside a code block. */
function sections(node: ts.Node): string[] {
  const holder = ts.isVariableDeclaration(node) ? node.parent.parent : node;
  const comment = holder.getChildren().findLast(ts.isJSDoc)?.getText() ?? '';
  const found = [''];
  let inCode = false;
  for (const line of comment.slice(3, -2).split(/\r?\n\s*\*? ?/)) {
    if (line.startsWith('```')) inCode = !inCode;
    if (!inCode && /^\s*@\w/.test(line)) found.push('');
    found[found.length - 1] += `${line}\n`;
  }
  return found.map((section) => section.trim());
}

/** The text of each of a declaration's tags of this name. */
export const tags = (node: ts.Node, name: string): string[] =>
  sections(node)
    .filter((section) => section.split(/\s/, 1)[0] === `@${name}`)
    .map((section) => section.slice(name.length + 1).trim());

export const description = (node: ts.Node): string => sections(node)[0];

export function readDoc(node: ts.Node): Doc {
  const text = description(node);
  const [summary] = /^.*?(?:\.(?=\s)|(?=\n\n)|$)/s.exec(text)!;
  return {
    summary: summary.replace(/\s+/g, ' '),
    body: text.slice(summary.length).trim(),
    examples: tags(node, 'example'),
  };
}

/** Source text without its comments, indented as if it began a line. */
export function codeOf(node: ts.Node, end = node.end): string {
  const { character } = node.getSourceFile().getLineAndCharacterOfPosition(node.getStart());
  const indent = ts.isTypeNode(node) ? 0 : character;
  return node
    .getSourceFile()
    .text.slice(node.getStart(), end)
    .replace(/\s*\/\*\*.*?\*\//gs, '')
    .replace(/^\s*\/\/.*\n/gm, '')
    .replace(new RegExp(`\\n+ {0,${indent}}`, 'g'), '\n')
    .replace(/^export (declare )?/, '')
    .trim();
}

/** Source text on one line. */
export const lineOf = (node: ts.Node): string =>
  codeOf(node)
    .replace(/\s+/g, ' ')
    .replace(/^\| |;$|;(?= })|(?<=[(<]) |,? (?=[)>])/g, '');
