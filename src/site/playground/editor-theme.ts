import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

// Every colour is one of the site's tokens, so the editor follows its theme.
const token = (name: string): string => `var(--code-token-${name})`;
const wash = (colour: string, share: number): string =>
  `color-mix(in srgb, var(--${colour}) ${share}%, transparent)`;

const colours = HighlightStyle.define([
  { tag: tags.comment, color: token('comment') },
  { tag: [tags.keyword, tags.operator], color: token('keyword') },
  { tag: tags.string, color: token('string') },
  { tag: [tags.number, tags.bool, tags.null, tags.tagName], color: token('constant') },
  { tag: tags.definition(tags.variableName), color: token('constant') },
  { tag: [tags.typeName, tags.className, tags.attributeName], color: token('function') },
  { tag: [tags.variableName, tags.propertyName].map(tags.function), color: token('function') },
]);

const chrome = EditorView.theme({
  '&': { height: '100%', color: 'var(--code-foreground)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': {
    fontFamily: 'var(--font-mono)',
    lineHeight: '1.7',
    fontVariantLigatures: 'none',
  },
  '.cm-content': { padding: 'var(--space-3) 0' },
  // A wrapped line hangs, so that it is not taken for a new one.
  '.cm-line': { paddingLeft: 'calc(6px + 4ch)', textIndent: '-4ch' },
  '.cm-cursor, .cm-dropCursor': { borderLeft: '2px solid var(--accent)' },
  '.cm-gutters': { border: 'none', background: 'var(--code-background)', color: token('comment') },
  '.cm-lineNumbers .cm-gutterElement': { paddingLeft: 'var(--space-3)' },
  '.cm-activeLine, .cm-activeLineGutter': { background: 'none' },
  '&.cm-focused :is(.cm-activeLine, .cm-activeLineGutter)': { background: wash('accent', 6) },
  '.cm-selectionBackground': { background: `${wash('marking', 30)} !important` },
  '.cm-line::selection, .cm-line ::selection': { color: 'currentColor' },
  '.cm-selectionMatch, &.cm-focused .cm-matchingBracket': { background: wash('accent', 16) },
  '.cm-panels, .cm-tooltip, .cm-foldPlaceholder, .cm-textfield, .cm-button': {
    borderColor: 'var(--line-strong)',
    background: 'var(--surface)',
    color: 'var(--ink)',
  },
  '.cm-tooltip-autocomplete ul li[aria-selected]': {
    background: 'var(--accent)',
    color: 'var(--on-accent)',
  },
});

export const theme: Extension = [chrome, syntaxHighlighting(colours)];
