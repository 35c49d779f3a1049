import type { Sources } from './program.js';

// Imported, not read from disk, so that the development server notices a changed comment.
const files = import.meta.glob<string>('/src/lib/**/*.ts', {
  query: '?raw',
  import: 'default',
  eager: true,
});

export const library: Sources = Object.fromEntries(
  Object.entries(files).map(([file, text]) => [file.slice('/src/lib/'.length), text]),
);
