import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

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
  installDropped(folder);
  execFileSync('npm', ['run', 'package'], { cwd: folder });
}

/** Dependencies that the working tree no longer has go in the folder above, where Node looks next. */
function installDropped(folder: string): void {
  const { dependencies = {} } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const dropped = Object.keys(dependencies)
    .filter((name) => !existsSync(join('node_modules', name)))
    .map((name) => `${name}@${dependencies[name]}`);
  if (dropped.length === 0) return;
  execFileSync('npm', ['install', '--no-save', '--prefix', dirname(folder), ...dropped]);
}
