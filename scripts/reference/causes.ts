import { basename } from 'node:path';
import { WaylineError } from 'wayline';

const causes = import.meta.glob('/content/snippets/errors/*.ts');

/** The message of the error that `cause` ends in. Throws unless that has the code given. */
export async function messageOf(code: string, cause: () => Promise<unknown>): Promise<string> {
  const outcome = await cause().then(
    () => 'no error',
    (error: unknown) => error,
  );
  if (outcome instanceof WaylineError && outcome.code === code) return outcome.message;
  throw new Error(`The snippet for ${code} must cause that error; found ${outcome}`);
}

const messages: Record<string, string> = {};
for (const [file, cause] of Object.entries(causes)) {
  const code = basename(file, '.ts');
  messages[code] = await messageOf(code, cause);
}

/** For each error code, the message that the snippet named after it causes. */
export default messages;
