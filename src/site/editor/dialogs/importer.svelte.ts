import { isBitmap, isTemplate, pictureOf, sourceOf } from '../files/browser-files.js';
import { readSource } from '../files/import.js';
import type { Found, Source } from '../files/import.js';
import type { TableOptions } from '../files/read-table.js';
import { messageOf } from '../files/text.js';
import type { Origin } from '../model/types.js';

/** The import under way, from a picker, a drop or a paste. It changes nothing in the work. */
export class Importer {
  isOpen = $state(false);
  name = $state('');
  /** The names of files that came with it, and were not read. */
  others = $state.raw<string[]>([]);
  options = $state.raw<TableOptions>({});
  #source = $state.raw<Source>();
  #other = $state.raw<Found>();
  readonly #read = $derived.by(
    () => this.#source && readSource(this.#source, { ...this.options, origins: this.#origins() }),
  );
  readonly found = $derived(this.#read?.found ?? this.#other);
  readonly format = $derived(this.#read?.format);
  readonly #origins: () => Origin[];
  #turn = 0;

  /** `origins` gives those of the tracks that are in the work. */
  constructor(origins: () => Origin[]) {
    this.#origins = origins;
  }

  /** Shows the dialog with nothing in it. */
  start(name = ''): void {
    this.#turn++;
    this.#source = undefined;
    this.#other = undefined;
    this.options = {};
    this.others = [];
    this.name = name;
    this.isOpen = true;
  }

  takeText(content: string): void {
    this.start('Pasted text');
    this.#source = { name: this.name, content };
  }

  async takeFiles(files: File[]): Promise<void> {
    const file = files.find((each) => !isTemplate(each)) ?? files[0];
    this.start(file.name);
    this.others = files
      .filter((each) => each !== file && !isTemplate(each))
      .map(({ name }) => name);
    const turn = this.#turn;
    let [source, other]: [Source?, Found?] = [];
    try {
      if (isBitmap(file)) other = { kind: 'picture', picture: await pictureOf(file) };
      else source = await sourceOf(file, files.filter(isTemplate));
    } catch (error) {
      other = { kind: 'fault', message: messageOf(error) };
    }
    if (turn !== this.#turn) return;
    this.#source = source;
    this.#other = other;
  }
}
