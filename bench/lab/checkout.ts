import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** A commit's short name. Git complains if there is no such commit. */
export function nameOf(commit: string): string {
  const words = ['rev-parse', '--short', '--verify', '--end-of-options', `${commit}^{commit}`];
  return execFileSync('git', words, { encoding: 'utf8' }).trim();
}

/** Writes a commit into a new folder and builds its package, with the dependencies installed here. */
export function checkOut(commit: string, folder: string): void {
  const archive = `${folder}.tar`;
  mkdirSync(folder);
  execFileSync('git', ['archive', '--output', archive, commit]);
  execFileSync('tar', ['-xf', archive, '-C', folder]);
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  execFileSync('npm', ['run', 'package'], { cwd: folder });
}
