import type { Point } from 'wayline';

export type Button = 'left' | 'middle' | 'right';

/** A key by its name, or one character. */
export type Key = string;

/** One thing that a user does with the mouse or the keyboard. */
export type Input =
  { move: Point } | { press: Button } | { release: Button } | { keyDown: Key } | { keyUp: Key };

export interface Viewport {
  width: number;
  height: number;
  /** Device pixels to a CSS pixel, where the browser lets that be set. */
  scale?: number;
}

/** The little that the tests need of a browser. `EnginePage` builds the rest on it. */
export interface Driver {
  /** Loads an address, and waits for its `load` event. */
  goto(url: string): Promise<void>;
  /** Runs an expression that promises a string. */
  run(expression: string): Promise<string>;
  perform(inputs: Input[]): Promise<void>;
  /** The viewport as a PNG. */
  screenshot(): Promise<Uint8Array>;
  resize(viewport: Viewport): Promise<void>;
  close(): Promise<void>;
}
