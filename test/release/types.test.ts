import { resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { entryPoints, LIBRARY } from '../../scripts/reference/program.js';
import { programOf, readExports } from './declarations.js';
import { released } from './released.js';

// A release that today's library would have broken, in each way that the comparison looks for.
const BROKEN = `// wayline
export interface Gone {}
export interface Point { x: number; }
export interface Bounds { minX: string; }
export interface FrameClockOptions { lost?: number; }
export type WhenShort = 'bunch' | 'extend' | 'hide' | 'lost';
export declare function lerpAngle(from: number): number;`;

const sources = new Map(
  Object.entries({
    declarations: programOf(readExports(released('api-report.txt'))),
    program: released('program.ts'),
    'own-values': released('own-values.ts'),
    broken: programOf(readExports(BROKEN)),
  }).map(([name, text]) => [fileOf(name), text]),
);

function fileOf(name) {
  return resolve(`test/release/${name}.generated.ts`).replaceAll('\\', '/');
}

const options = {
  strict: true,
  exactOptionalPropertyTypes: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  types: [],
  paths: Object.fromEntries(entryPoints().map(([entry, file]) => [entry, [LIBRARY + file]])),
};
const host = ts.createCompilerHost(options);
host.readFile = (file) => sources.get(file) ?? ts.sys.readFile(file);
const program = ts.createProgram([...sources.keys()], options, host);

/** Each fault in one of the sources: the line at fault, and then the compiler's message. */
function faultsIn(name) {
  const file = program.getSourceFile(fileOf(name));
  const faults = [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ];
  return faults.map(({ start, messageText }) => {
    const line = file.text.split('\n')[file.getLineAndCharacterOfPosition(start).line];
    return `${line}\n${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
  });
}

test('every declaration of 0.1.0 still holds', () => {
  expect(faultsIn('declarations')).toEqual([]);
});

test('a program written for 0.1.0 infers the same types', () => {
  expect(faultsIn('program')).toEqual([]);
});

test('a program written for 0.1.0 still narrows and builds values of its types', () => {
  expect(faultsIn('own-values')).toEqual([]);
});

test.for([
  ['a lost type', 'import { Gone }'],
  ['a new required field', 'Fits<OldPoint, Point>'],
  ['a changed field', 'Fits<Bounds, OldBounds>'],
  ['a lost option', 'Fits<Keys<OldFrameClockOptions>'],
  ['a lost choice', 'Fits<OldWhenShort, WhenShort>'],
  ['a new required argument', 'lerpAngle satisfies'],
])('the comparison notices %s', ([, line]) => {
  expect(faultsIn('broken')).toContainEqual(expect.stringContaining(line));
});
