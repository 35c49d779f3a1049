import { arrange } from './contents.js';

/** The manual's table of contents. */
export const manual = arrange(
  import.meta.glob<string>('/content/*.md', { query: '?raw', import: 'default', eager: true }),
);
