import { launch } from 'puppeteer-core';
import type { KeyInput, LaunchOptions } from 'puppeteer-core';
import { findChromium } from '../chromium.js';
import type { Driver } from './driver.js';
import { findProgram } from './programs.js';

// Puppeteer's defaults stop updates, telemetry and portal checks. With no names resolved either,
// neither browser can reach more than the tests' own servers.

export function startChromium(): Promise<Driver> {
  return start({
    executablePath: findChromium(),
    args: [
      '--no-sandbox',
      '--disable-component-update',
      '--disable-quic',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
    ],
  });
}

export function startFirefox(): Promise<Driver> {
  return start({
    browser: 'firefox',
    executablePath: findProgram('firefox-esr', 'firefox'),
    extraPrefsFirefox: {
      'network.dns.disabled': true,
      'network.trr.mode': 5,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'app.normandy.enabled': false,
      'dom.push.connection.enabled': false,
      'media.gmp-manager.updateEnabled': false,
      'toolkit.telemetry.enabled': false,
    },
  });
}

async function start(options: LaunchOptions): Promise<Driver> {
  const browser = await launch({ ...options, timeout: 120_000 });
  const page = await browser.newPage();

  return {
    async goto(url) {
      await page.goto(url);
    },
    run: (expression) => page.evaluate(expression) as Promise<string>,
    async perform(inputs) {
      for (const input of inputs) {
        if ('move' in input) await page.mouse.move(input.move.x, input.move.y);
        else if ('press' in input) await page.mouse.down({ button: input.press });
        else if ('release' in input) await page.mouse.up({ button: input.release });
        else if ('keyDown' in input) await page.keyboard.down(input.keyDown as KeyInput);
        else await page.keyboard.up(input.keyUp as KeyInput);
      }
    },
    screenshot: () =>
      page.screenshot({
        captureBeyondViewport: false,
        optimizeForSpeed: options.browser !== 'firefox',
      }),
    resize: ({ width, height, scale = 1 }) =>
      page.setViewport({ width, height, deviceScaleFactor: scale }),
    close: () => browser.close(),
  };
}
