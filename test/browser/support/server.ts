import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { promisify } from 'node:util';
import sirv from 'sirv';

export interface Server {
  /** The origin, without a closing slash. */
  url: string;
  close(): void;
}

/** Listens on a free loopback port. */
export async function serve(listener: RequestListener): Promise<Server> {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}

/** Answers as a plain static host would, with `folder` mounted at `base`. */
export function staticHost(folder: string, base = ''): RequestListener {
  const files = sirv(folder, { dev: true });
  return (request, response) => {
    const notFound = async () => {
      const page = await readFile(join(folder, '404.html')).catch(() => 'Not found');
      response.writeHead(404, { 'content-type': 'text/html' }).end(page);
    };
    if (!request.url?.startsWith(`${base}/`)) return notFound();
    request.url = request.url.slice(base.length);
    files(request, response, notFound);
  };
}

/** This process's variables, less those that Vitest sets. */
export const plainEnvironment = (): NodeJS.ProcessEnv =>
  Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(VITEST.*|TEST|NODE_ENV|MODE|DEV|PROD|SSR|BASE_URL|BASE_PATH)$/.test(name),
    ),
  );

export async function buildSite(settings: Record<string, string> = {}): Promise<void> {
  await promisify(execFile)('npm', ['run', 'build'], {
    env: { ...plainEnvironment(), ...settings },
    shell: process.platform === 'win32',
    maxBuffer: Infinity,
  });
}
