// Draws the car's sprite sheets, one strip for each paint, and writes down where its seats are.
import { writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import sharp from 'sharp';
import { along, Camera } from './camera.js';
import { SEATS } from './model.js';
import type { Vector } from './model.js';
import { trace } from './shade.js';
import type { Sample } from './shade.js';

const FOLDER = 'src/site/stage/art';
const FRAMES = 38;
const SIZE = 128;
const RAYS_PER_SIDE = 3;

const PAINTS: Record<string, Vector> = {
  red: [0.85, 0.05, 0.03],
  orange: [1, 0.26, 0.02],
  yellow: [1, 0.6, 0.025],
  green: [0.015, 0.48, 0.23],
  blue: [0.03, 0.25, 0.88],
  violet: [0.32, 0.12, 0.82],
};

const cameras = Array.from({ length: FRAMES }, (_, i) => new Camera((i / FRAMES) * 2 * Math.PI));

function renderPixel(camera: Camera, column: number, row: number): Sample {
  const weight = 1 / RAYS_PER_SIDE ** 2;
  const place = (pixel: number, ray: number): number =>
    (pixel + (ray + 0.5) / RAYS_PER_SIDE) / SIZE - 0.5;
  const sum: Sample = { colour: [0, 0, 0], paint: 0, alpha: 0 };
  for (let i = 0; i < RAYS_PER_SIDE; i++) {
    for (let j = 0; j < RAYS_PER_SIDE; j++) {
      const { colour, paint, alpha } = trace(camera, place(column, i), place(row, j));
      sum.colour = along(sum.colour, colour, weight);
      sum.paint += paint * weight;
      sum.alpha += alpha * weight;
    }
  }
  return sum;
}

function paintSheet(pixels: Sample[], paint: Vector): Promise<Buffer> {
  const bytes = new Uint8ClampedArray(4 * pixels.length);
  pixels.forEach(({ colour, paint: share, alpha }, i) => {
    if (alpha === 0) return;
    const channels = along(colour, paint, share).map((light) => (light / alpha) ** (1 / 2.2));
    bytes.set(
      [...channels, alpha].map((value) => 255 * value),
      4 * i,
    );
  });
  return sharp(bytes, { raw: { width: FRAMES * SIZE, height: SIZE, channels: 4 } })
    .png({ palette: true, dither: 0, effort: 10 })
    .toBuffer();
}

/** Each seat's offset for every frame, in frame widths, and the frames with the passenger nearer. */
function describeSeats(): object {
  const [driver, passenger] = [SEATS.driver, SEATS.passenger].map((seat) =>
    cameras.map((camera) => camera.project(seat)),
  );
  const nearer = passenger.map(({ y }, frame) => y > driver[frame].y);
  const rounded = (offsets: typeof driver): number[][] =>
    offsets.map(({ x, y }) => [x, y].map((value) => Number(value.toFixed(3))));
  return {
    frames: FRAMES,
    size: SIZE,
    driver: rounded(driver),
    passenger: rounded(passenger),
    passengerInFront: [nearer.indexOf(true), nearer.lastIndexOf(true)],
  };
}

const pixels = Array.from({ length: FRAMES * SIZE * SIZE }, (_, i) => {
  const column = i % (FRAMES * SIZE);
  return renderPixel(
    cameras[Math.floor(column / SIZE)],
    column % SIZE,
    Math.floor(i / (FRAMES * SIZE)),
  );
});
for (const [name, paint] of Object.entries(PAINTS)) {
  writeFileSync(`${FOLDER}/car-${name}.png`, await paintSheet(pixels, paint));
}
const filepath = `${FOLDER}/car.json`;
const style = await resolveConfig(filepath);
writeFileSync(filepath, await format(JSON.stringify(describeSeats()), { ...style, filepath }));
