import type { Problem } from './compile.js';
import { Drafts } from './drafts.js';
import { exampleOrigin, findOrigin } from './origin.js';
import type { Origin } from './origin.js';
import { NO_OUTPUT, type Output } from './output.js';
import type { Failure } from './protocol.js';
import type { TraceLine } from './trace-line.js';

/** How long typing must rest before the code runs, in milliseconds. */
const REST = 500;

export interface Run {
  runtime: string;
  script: string;
  traceLine: TraceLine;
}

/** Why a run failed, and on which line of the code if that is known. */
export interface RunError {
  message: string;
  line?: number | undefined;
  /** Whether the result shows the message already. */
  isShown?: boolean;
}

const loadTools = (): Promise<[typeof import('./compile.js'), { default: string }]> =>
  Promise.all([import('./compile.js'), import('virtual:playground/frame')]);

/** The playground's state: which code is open, what has been done to it, and how it ran. */
export class Workbench {
  /** The code as it was opened: its origin, or a draft of that. */
  opened = $state.raw<{ origin: Origin; source: string }>();
  source = $state('');
  /** Why the address could not be opened. */
  refusal = $state<string>();
  /** Whether the code is waiting for a click. Only the site's own runs without one. */
  held = $state(false);
  /** The run on show, and then any that is about to replace it. */
  runs = $state.raw<Run[]>([]);
  compileProblem = $state.raw<Problem>();
  runError = $state.raw<RunError>();
  output = $state.raw(NO_OUTPUT);
  /** The addresses that have a draft. */
  edited = $state.raw<string[]>([]);
  atRisk = $state(false);

  readonly #drafts = new Drafts();
  #timer?: ReturnType<typeof setTimeout>;
  #openings = 0;

  async open(search: string, hash: string): Promise<void> {
    const opening = ++this.#openings;
    let refusal: string | undefined;
    const origin = await findOrigin(search, hash).catch((error: Error) => {
      refusal = error.message;
      return exampleOrigin();
    });
    if (opening !== this.#openings) return;

    const draft = this.#drafts.get(origin.address);
    // The editor knows one kind of line ending, and places in the code must agree with it.
    origin.source = origin.source.replace(/\r\n?/g, '\n');
    this.stop();
    this.source = draft ?? origin.source;
    this.opened = { origin, source: this.source };
    this.refusal = refusal;
    this.edited = this.#drafts.addresses();
    // A draft waits too, or one that hangs the page would do so after every reload.
    this.held = origin.shared || draft !== undefined;
    if (!this.held) await this.run();
  }

  edit(source: string): void {
    if (!this.opened) return;
    const { address, source: original } = this.opened.origin;
    this.source = source;
    if (source === original) this.#drafts.delete(address);
    else this.#drafts.set(address, source);
    this.edited = this.#drafts.addresses();
    this.atRisk = this.#drafts.atRisk;

    clearTimeout(this.#timer);
    if (!this.held) this.#timer = setTimeout(() => this.run(), REST);
  }

  async run(): Promise<void> {
    clearTimeout(this.#timer);
    this.held = false;
    const { opened } = this;
    const tools = await loadTools().catch(() => undefined);
    // Other code may have been opened meanwhile, and a click was not meant for that.
    if (!opened || opened !== this.opened) return;
    if (!tools) {
      this.runError = {
        message: 'The compiler could not be loaded. Check your connection, and reload.',
      };
      return;
    }

    const [{ compileExample }, { default: runtime }] = tools;
    const compiled = compileExample(this.source);
    this.runError = undefined;
    this.compileProblem = 'problem' in compiled ? compiled.problem : undefined;
    if ('script' in compiled) {
      this.runs = [...this.runs.slice(0, 1), { runtime, ...compiled }];
      this.output = NO_OUTPUT;
    }
  }

  /** A run has drawn or failed, so the one before it can go. */
  settle(run: Run): void {
    if (run === this.runs[1]) this.runs = [run];
  }

  fail(run: Run, { message, stack, isShown }: Failure): void {
    if (run === this.runs.at(-1))
      this.runError ??= { message, line: run.traceLine(stack), isShown };
  }

  print(run: Run, output: Output): void {
    if (run === this.runs.at(-1)) this.output = output;
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.runs = [];
    this.output = NO_OUTPUT;
    this.compileProblem = undefined;
    this.runError = undefined;
  }
}
