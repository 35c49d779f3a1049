import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { vi } from 'vitest';
import { serve } from '../server.js';
import type { Driver, Input } from './driver.js';
import { findProgram } from './programs.js';

const BUTTONS = { left: 0, middle: 1, right: 2 };

/** WebDriver's codes for the keys that are not characters. */
const KEYS: Record<string, string> = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Escape: '\uE00C',
  ArrowRight: '\uE014',
  Delete: '\uE017',
};

const PATIENCE = { timeout: 60_000 };

/** WebKitGTK's MiniBrowser, on a display of its own, by plain WebDriver. It phones nobody. */
export async function startWebKit(): Promise<Driver> {
  const { url, stop } = await startServer();
  const request = async (method: string, path: string, body?: object) => {
    const response = await fetch(url + path, {
      method,
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(PATIENCE.timeout),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${path}: ${value.error}. ${value.message}`);
    return value;
  };
  const openSession = async (): Promise<string> => {
    await vi.waitFor(() => request('GET', '/status'), PATIENCE);
    const capabilities = { alwaysMatch: { timeouts: { script: 120_000 } } };
    return `/session/${(await request('POST', '/session', { capabilities })).sessionId}`;
  };
  const session = await openSession().catch(async (error) => {
    await stop();
    throw error;
  });
  const send = (command: string, body: object) => request('POST', `${session}/${command}`, body);
  const execute = (script: string) => send('execute/sync', { script, args: [] });

  return {
    goto: (address) => send('url', { url: address }),
    run: (expression) => execute(`return ${expression}`),
    async perform(inputs) {
      for (const input of inputs) await send('actions', { actions: [actionFor(input)] });
    },
    screenshot: async () => Buffer.from(await request('GET', `${session}/screenshot`), 'base64'),
    // Only the window can be sized, and it has a toolbar.
    resize: ({ width, height }) =>
      vi.waitFor(async () => {
        const [innerWidth, innerHeight] = await execute('return [innerWidth, innerHeight]');
        if (innerWidth === width && innerHeight === height) return;
        const outer = await request('GET', `${session}/window/rect`);
        await send('window/rect', {
          width: outer.width + width - innerWidth,
          height: outer.height + height - innerHeight,
        });
        throw new Error(`WebKit's viewport stays ${innerWidth} by ${innerHeight}.`);
      }, PATIENCE),
    close: () => request('DELETE', session).finally(stop),
  };
}

function actionFor(input: Input): object {
  const mouse = (action: object) => ({ id: 'mouse', type: 'pointer', actions: [action] });
  const key = (type: string, name: string) => ({
    id: 'keyboard',
    type: 'key',
    actions: [{ type, value: KEYS[name] ?? name }],
  });
  if ('move' in input) return mouse({ type: 'pointerMove', duration: 0, ...input.move });
  if ('press' in input) return mouse({ type: 'pointerDown', button: BUTTONS[input.press] });
  if ('release' in input) return mouse({ type: 'pointerUp', button: BUTTONS[input.release] });
  return 'keyDown' in input ? key('keyDown', input.keyDown) : key('keyUp', input.keyUp);
}

async function startServer(): Promise<{ url: string; stop(): Promise<void> }> {
  const [xvfb, webDriver] = [findProgram('Xvfb'), findProgram('WebKitWebDriver')];
  const home = await mkdtemp(join(tmpdir(), 'wayline-webkit-'));
  // Xvfb picks a free display, and writes its number to the descriptor given.
  const display = spawn(
    xvfb,
    ['-displayfd', '1', '-screen', '0', '1600x1200x24', '-nolisten', 'tcp'],
    {
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  );
  const [number] = await once(display.stdout, 'data');

  // WebKitWebDriver cannot pick a free port itself.
  const placeholder = await serve(() => {});
  placeholder.close();
  const server = spawn(webDriver, [`--port=${new URL(placeholder.url).port}`], {
    stdio: 'ignore',
    env: {
      PATH: process.env.PATH,
      HOME: home,
      DISPLAY: `:${String(number).trim()}`,
      NO_AT_BRIDGE: '1',
    },
  });

  return {
    url: placeholder.url,
    async stop() {
      await end(server);
      await end(display);
      await rm(home, { recursive: true, force: true, maxRetries: 3 });
    },
  };
}

async function end(child: ChildProcess): Promise<void> {
  if (child.kill()) await once(child, 'exit');
}
