import sharp from 'sharp';
import { vi } from 'vitest';
import type { Button, Driver, Input, Key, Viewport } from './driver.js';

/** A value that stays in the page. */
export interface Handle<T> {
  evaluate<R, A = undefined>(run: (value: T, argument: A) => R, argument?: A): Promise<Awaited<R>>;
}

/** A page in any of the three browsers. Its methods are named as Playwright's are. */
export class EnginePage {
  private handles = 0;
  /** What would undo each press that has not ended. */
  private held: Input[] = [];

  constructor(private readonly driver: Driver) {}

  /** Loads an address afresh, and starts to note its errors. */
  async goto(url: string): Promise<void> {
    await this.perform(...this.held);
    if (url.includes('#')) await this.driver.goto('about:blank');
    await this.driver.goto(url);
    await this.evaluate(() => {
      const errors: string[] = [];
      Object.assign(window, { __errors: errors, __handles: [] });
      addEventListener('error', (event) => errors.push(String(event.error ?? event.message)));
      addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)));
      console.error = (...parts) => errors.push(parts.join(' '));
    });
  }

  /** The console errors and uncaught exceptions since this was last asked. */
  takeErrors(): Promise<string[]> {
    return this.run('__errors.splice(0)');
  }

  /** Runs a function in the page. Its argument and its result go as JSON. */
  evaluate<R, A = undefined>(run: (argument: A) => R, argument?: A): Promise<Awaited<R>> {
    return this.run(`(${run})(${JSON.stringify(argument)})`);
  }

  async evaluateHandle<R, A = undefined>(
    run: (argument: A) => R,
    argument?: A,
  ): Promise<Handle<Awaited<R>>> {
    const kept = `__handles[${this.handles++}]`;
    await this.run(`{ ${kept} = await (${run})(${JSON.stringify(argument)}); }`);
    return { evaluate: (use, given) => this.run(`(${use})(${kept}, ${JSON.stringify(given)})`) };
  }

  readonly mouse = {
    move: (x: number, y: number) => this.perform({ move: { x: Math.round(x), y: Math.round(y) } }),
    down: (button: Button = 'left') => this.perform({ press: button }),
    up: (button: Button = 'left') => this.perform({ release: button }),
    click: async (x: number, y: number, button: Button = 'left') => {
      await this.mouse.move(x, y);
      await this.perform({ press: button }, { release: button });
    },
  };

  /** Presses keys together, as in `press('Control', 'z')`. */
  press(...keys: Key[]): Promise<void> {
    const downs = keys.map((key) => ({ keyDown: key }));
    return this.perform(...downs, ...keys.map((key) => ({ keyUp: key })).reverse());
  }

  /** Clicks the middle of an element, once there is one. `name` is its label or all its text. */
  async click(selector: string, name?: string): Promise<void> {
    const find = () =>
      this.evaluate(
        ({ selector, name }) => {
          const element = [...document.querySelectorAll(selector)].find((each) => {
            const label = each.getAttribute('aria-label') ?? each.textContent.trim();
            const isUsable = each.getClientRects().length > 0 && !each.matches(':disabled');
            return isUsable && (name === undefined || label === name);
          });
          if (!element) throw new Error(`There is no ${selector} ${name ?? ''}`);
          element.scrollIntoView({ block: 'nearest', behavior: 'instant' });
          const { x, y, width, height } = element.getBoundingClientRect();
          return { x: x + width / 2, y: y + height / 2 };
        },
        { selector, name },
      );
    const { x, y } = await vi.waitFor(find, { timeout: 60_000 });
    await this.mouse.click(x, y);
  }

  textContent(selector: string): Promise<string | undefined> {
    return this.evaluate((each) => document.querySelector(each)?.textContent, selector);
  }

  getAttribute(selector: string, name: string): Promise<string | null | undefined> {
    return this.evaluate(
      ([each, name]) => document.querySelector(each)?.getAttribute(name),
      [selector, name],
    );
  }

  setViewportSize(viewport: Viewport): Promise<void> {
    return this.driver.resize(viewport);
  }

  /** The viewport as a PNG, with one pixel for each CSS pixel. */
  async screenshot(): Promise<Buffer> {
    const scale = await this.evaluate(async () => {
      // WebKit shows a scroll only once it has drawn a frame.
      await new Promise(requestAnimationFrame);
      await new Promise(requestAnimationFrame);
      return devicePixelRatio;
    });
    const image = sharp(await this.driver.screenshot());
    const { width } = await image.metadata();
    return image.resize(Math.round(width / scale)).toBuffer();
  }

  private async perform(...inputs: Input[]): Promise<void> {
    for (const input of inputs) {
      if ('press' in input) this.held.push({ release: input.press });
      if ('release' in input) this.held = [];
    }
    await this.driver.perform(inputs);
  }

  /** Runs the body of an async arrow function. Each protocol mangles values in its own way. */
  private async run<R>(body: string): Promise<R> {
    const reply = await this.driver.run(
      `(async () => ${body})().then((value) => ({ value }), (error) => ({ error: error + '\\n' + error?.stack })).then(JSON.stringify)`,
    );
    const { value, error } = JSON.parse(reply);
    if (error) throw new Error(error);
    return value;
  }
}
