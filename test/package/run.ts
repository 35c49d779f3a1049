import { execSync } from 'node:child_process';
import { plainEnvironment } from '../browser/support/server.js';

/** Runs a command as a user would, and gives what it printed. If it fails, the error says why. */
export function run(command: string, cwd: string): string {
  try {
    const env = plainEnvironment();
    return execSync(command, { cwd, env, encoding: 'utf8', stdio: 'pipe' }).trim();
  } catch (error) {
    throw new Error(`${command}\n${error.stdout}${error.stderr}`, { cause: error });
  }
}
