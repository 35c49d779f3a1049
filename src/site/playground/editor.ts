import { setDiagnostics } from '@codemirror/lint';
import { EditorState, Prec } from '@codemirror/state';
import type { Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { svelte } from '@replit/codemirror-lang-svelte';
import { basicSetup } from 'codemirror';
import type { Problem } from './compile.js';
import { theme } from './editor-theme.js';

interface Listeners {
  change(source: string): void;
  run(): void;
}

/** The playground's CodeMirror. Tab is left unbound, so that it moves on to the next control. */
export class Editor {
  readonly #view: EditorView;
  readonly #extensions: Extension;

  constructor(parent: HTMLElement, { change, run }: Listeners) {
    this.#view = new EditorView({ parent });
    this.#extensions = [
      basicSetup,
      svelte(),
      theme,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Code', tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) change(state.doc.toString());
      }),
      Prec.highest(keymap.of([{ key: 'Mod-Enter', run: () => (run(), true) }])),
    ];
  }

  /** Starts on other code, with nothing to undo. */
  open(doc: string): void {
    this.#view.setState(EditorState.create({ doc, extensions: this.#extensions }));
  }

  /** Replaces all the code, as an edit that can be undone. */
  replace(insert: string): void {
    this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert } });
  }

  /** Underlines a problem, or clears the last. */
  mark(problem?: Problem): void {
    const { state } = this.#view;
    const [from, to] = problem?.span?.map((at) => Math.min(at, state.doc.length)) ?? [];
    const marks = problem?.span ? [{ from, to, message: problem.message }] : [];
    const errors = marks.map((mark) => ({ ...mark, severity: 'error' as const }));
    this.#view.dispatch(setDiagnostics(state, errors));
  }

  goTo(position: number): void {
    const anchor = Math.min(position, this.#view.state.doc.length);
    this.#view.dispatch({ selection: { anchor }, scrollIntoView: true });
    this.#view.focus();
  }

  goToLine(line: number): void {
    const { doc } = this.#view.state;
    this.goTo(doc.line(Math.min(line, doc.lines)).from);
  }

  destroy(): void {
    this.#view.destroy();
  }
}
