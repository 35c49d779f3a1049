import { readdirSync } from 'node:fs';
import { join } from 'node:path';

export const filesIn = (folder: string, ending: string): string[] =>
  readdirSync(folder, { recursive: folder !== '.', encoding: 'utf8' })
    .filter((file) => file.endsWith(ending))
    .map((file) => join(folder, file));

export const markdownFiles = (): string[] => [...filesIn('.', '.md'), ...filesIn('content', '.md')];
