// The part of importing and exporting that needs a browser.
import type { Pixels } from '../model/sheet-layout.js';
import type { Picture, Work } from '../model/types.js';
import type { Source } from './import.js';
import { isImageData } from './save-schema.js';
import { writeSave } from './save.js';
import { FileError, fileName } from './text.js';

const MEGABYTE = 1_000_000;
const MAX_PICTURE = 16 * MEGABYTE;
/** Room for a save with two of the largest pictures. */
const MAX_FILE = 100 * MEGABYTE;
const MAX_SEARCHED_PIXELS = 4096 * 4096;

function checkSize({ size }: File, limit: number): void {
  if (size <= limit) return;
  const [found, most] = [size, limit].map((bytes) => Math.ceil(bytes / MEGABYTE));
  throw new FileError(`The file is ${found} MB, and the editor takes ${most} MB.`);
}

async function bytesOf(file: File): Promise<Uint8Array> {
  checkSize(file, MAX_FILE);
  return new Uint8Array(await file.arrayBuffer());
}

export function isTemplate({ name }: File): boolean {
  return /\.t[xj]$/i.test(name);
}

export function isBitmap({ type }: File): boolean {
  return type.startsWith('image/') && type !== 'image/svg+xml';
}

export async function sourceOf(file: File, templates: File[]): Promise<Source> {
  const entries = templates.map(async (template) => [template.name, await bytesOf(template)]);
  return {
    name: file.name,
    content: await bytesOf(file),
    templates: Object.fromEntries(await Promise.all(entries)),
  };
}

export async function pictureOf(file: File): Promise<Picture> {
  checkSize(file, MAX_PICTURE);
  const src = await new Promise<string>((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
  const image = Object.assign(new Image(), { src });
  const decoded = await image.decode().then(
    () => image.naturalWidth * image.naturalHeight > 0,
    () => false,
  );
  if (!decoded || !isImageData(src)) {
    throw new FileError('The file is not a PNG, JPEG, GIF, WebP, AVIF, BMP or SVG image.');
  }
  return { name: file.name, width: image.naturalWidth, height: image.naturalHeight, src };
}

/** A picture's pixels, unless it is too large to search or the browser will not give them. */
export async function pixelsOf({ src, width, height }: Picture): Promise<Pixels | undefined> {
  if (width * height > MAX_SEARCHED_PIXELS) return undefined;
  try {
    const image = Object.assign(new Image(), { src });
    await image.decode();
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    const context = canvas.getContext('2d');
    context?.drawImage(image, 0, 0, width, height);
    return context?.getImageData(0, 0, width, height);
  } catch {
    return undefined;
  }
}

export function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // Safari reads the address some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function downloadSave(work: Work): void {
  download(fileName(work.name, 'wayline.json'), writeSave(work));
}
