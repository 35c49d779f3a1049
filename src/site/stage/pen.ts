import type { Point, PointLike } from 'wayline';
import { CAR_SIZE, carSheets, FRAMES } from './car.js';
import type { Paint } from './car.js';
import { css } from './colour.js';
import type { Colour } from './colour.js';
import { toPoint } from './point.js';

/** Draws on a canvas in the site's colours and with its art. */
export class Pen {
  readonly #colours = new Map<Colour, string>();
  readonly #sheets = new Map<Paint, HTMLImageElement>();

  /** `redraw` is called when a sprite sheet arrives. */
  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly redraw: () => void,
  ) {}

  /** A token's value in the present theme, for `fillStyle` or `strokeStyle`. */
  colour(name: Colour): string {
    let value = this.#colours.get(name);
    if (!value) {
      this.context.canvas.style.color = css(name);
      value = getComputedStyle(this.context.canvas).color;
      this.#colours.set(name, value);
    }
    return value;
  }

  dot(at: PointLike, radius = 5, colour: Colour = 'accent'): void {
    const { x, y } = toPoint(at);
    this.context.fillStyle = this.colour(colour);
    this.context.beginPath();
    this.context.arc(x, y, radius, 0, 2 * Math.PI);
    this.context.fill();
  }

  car({ x, y, frame }: Point & { frame: number }, paint: Paint = 'red', size = CAR_SIZE): void {
    const sheet = this.#sheet(paint);
    const cell = sheet.naturalWidth / FRAMES;
    if (cell === 0) return;
    this.context.drawImage(
      sheet,
      frame * cell,
      0,
      cell,
      cell,
      x - size / 2,
      y - size / 2,
      size,
      size,
    );
  }

  /** Call when the theme has changed. */
  forgetColours(): void {
    this.#colours.clear();
  }

  #sheet(paint: Paint): HTMLImageElement {
    let sheet = this.#sheets.get(paint);
    if (!sheet) {
      sheet = Object.assign(new Image(), { onload: this.redraw, src: carSheets[paint] });
      this.#sheets.set(paint, sheet);
    }
    return sheet;
  }
}
