import { compile } from 'svelte/compiler';
import type { CompileError } from 'svelte/compiler';
import { instrument } from '../example/instrument.js';
import { ImportError, linkToHost } from './link-to-host.js';
import { FIRST_LINE, lineTracer, type TraceLine } from './trace-line.js';

/** A fault in the source, with its place if that is known. */
export interface Problem {
  message: string;
  span?: [from: number, to: number];
}

export type Compiled = { script: string; traceLine: TraceLine } | { problem: Problem };

const OPTIONS = { name: 'Example', runes: true, css: 'injected', discloseVersion: false } as const;

/** Compiles an example to a script for the sandbox. None of it runs here. */
export function compileExample(source: string): Compiled {
  try {
    // `instrument` shifts the code along, so faults are sought first in the text as it is.
    compile(source, { ...OPTIONS, generate: false });
    const { code, map } = compile(instrument(source, '$probe'), OPTIONS).js;
    const pieces = linkToHost(code);
    return {
      script: '\n'.repeat(FIRST_LINE) + pieces.map(({ text }) => text).join(''),
      traceLine: lineTracer(pieces, code, map.toString()),
    };
  } catch (error) {
    if (error instanceof ImportError) {
      const { message, module } = error;
      const at = Math.max(source.indexOf(`'${module}'`), source.indexOf(`"${module}"`));
      return { problem: { message, span: at < 0 ? undefined : [at, at + module.length + 2] } };
    }
    const { message, position } = error as CompileError;
    return { problem: { message: message.replace(/\nhttps:\S+$/, ''), span: position } };
  }
}
