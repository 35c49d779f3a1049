import { createContext } from 'svelte';
import type { Point } from 'wayline';
import { faultsOf } from './model/faults.js';
import { historyOf, record, redo, undo } from './model/history.js';
import type { History } from './model/history.js';
import { sameItems } from './model/lists.js';
import { decade, snapped } from './model/numbers.js';
import { layRoads } from './model/roads.js';
import type { Road } from './model/roads.js';
import { exists, nameOf, remove, spaceOf } from './model/spots.js';
import { tapped } from './model/tools.js';
import type { Joining, Outcome, Scene, Tool } from './model/tools.js';
import type { Selected, Subject, Work } from './model/types.js';
import { backgroundCorners, extremesOf, fitted, visibleBox } from './model/view.js';
import type { Size, View } from './model/view.js';
import { blankWork, hasPoints } from './model/work.js';

export const PANELS = ['Shape', 'Facing', 'Riders', 'Canvas'] as const;

/** The work, its history, and how it is being looked at. The edits themselves are in model/. */
export class Editor implements Scene {
  history = $state.raw(historyOf(blankWork()));
  /** The work during a drag. Saving, faults and the test car wait until it is committed. */
  draft = $state.raw<Work>();
  readonly settled = $derived(this.history.present);
  readonly work = $derived(this.draft ?? this.settled);

  #subject = $state<Subject>(0);
  #selected = $state.raw<Selected>();
  #roads: Road[] = [];
  /** The path to return to from the board. */
  lastPath = 0;
  tool = $state<Tool>('point');
  joining = $state.raw<Joining>();
  panel = $state<(typeof PANELS)[number]>('Shape');
  /** Why the last action did nothing. */
  advice = $state('');
  view = $state.raw<View>({ x: 400, y: 300, zoom: 1 });
  size = $state.raw<Size>({ width: 800, height: 600 });
  /** Where the mouse or the keyboard's crosshair is. */
  cursor = $state.raw<Point>();

  readonly subject: Subject = $derived(
    this.#subject === 'board' ? 'board' : Math.min(this.#subject, this.settled.paths.length - 1),
  );
  readonly selected = $derived(
    this.#selected && exists(this.settled, this.#selected) ? this.#selected : undefined,
  );
  readonly board = $derived(this.work.board);
  readonly roads = $derived.by(() => (this.#roads = layRoads(this.board, this.#roads)));
  readonly faults = $derived(faultsOf(this.settled, this.subject));
  readonly box = $derived(visibleBox(this.view, this.size));

  commit(work: Work, merge = false): void {
    this.history = record(this.history, work, merge);
    this.draft = undefined;
    this.joining = undefined;
    this.advice = '';
  }

  /** Shows other work as a step that can be undone, or with `forget` as the first step. */
  open(work: Work, forget = false): void {
    this.commit(work);
    if (forget) this.history = historyOf(work);
    const path = work.paths.findIndex(hasPoints);
    this.show(path < 0 && work.board.branches.length ? 'board' : Math.max(path, 0));
    this.fit();
  }

  show(subject: Subject): void {
    this.#subject = subject;
    if (subject !== 'board') this.lastPath = subject;
    this.select(undefined);
    const isEmpty = !extremesOf(this.work, this.subject).length;
    this.use(!isEmpty ? 'select' : subject === 'board' ? 'branch' : 'point');
  }

  use(tool: Tool): void {
    this.tool = tool;
    this.joining = undefined;
    this.advice = '';
  }

  select(item: Selected | undefined): void {
    this.#selected = item;
  }

  isSelected(item: Selected): boolean {
    return !!this.selected && nameOf(this.selected) === nameOf(item);
  }

  /** Selects something, and brings it into view. */
  reveal(item: Selected | undefined): void {
    this.select(item);
    if (!item || item.kind === 'segment') return;
    const { x, y } = spaceOf(this.work, item);
    this.pointAt({ x, y });
  }

  /** Moves the cursor, and the view if need be. */
  pointAt(point: Point): void {
    const { x, y, width, height } = this.box;
    const inside = point.x > x && point.x < x + width && point.y > y && point.y < y + height;
    if (!inside) this.view = { ...this.view, ...point };
    this.cursor = point;
  }

  /** A point on the grid, or with no more digits than this zoom can tell apart. */
  place(point: Point): Point {
    const { snap, grid } = this.work.settings;
    return snapped(point, snap ? grid : decade(2 / this.view.zoom));
  }

  /** Uses the tool at a point. `pixels` is how far from its target the pointer may be. */
  tap(at: Point, pixels: number): void {
    this.apply(tapped(this, { at, place: this.place(at), reach: pixels / this.view.zoom }));
  }

  apply({ work, subject, selected, joining, advice = '' }: Outcome): void {
    if (work) this.commit(work);
    if (subject !== undefined) this.show(subject);
    this.select(selected);
    this.joining = joining;
    this.advice = advice;
  }

  removeSelected(): void {
    if (this.selected) this.apply({ work: remove(this.settled, this.selected) });
  }

  undo(): void {
    const { joining } = this;
    if (!joining) return this.#travel(undo(this.history));
    this.joining = joining.tiles.length
      ? { ...joining, tiles: joining.tiles.slice(0, -1) }
      : undefined;
  }

  redo(): void {
    this.#travel(redo(this.history));
  }

  fit(): void {
    const { work, subject } = this;
    const points = [...extremesOf(work, subject), ...backgroundCorners(work)];
    this.view = fitted(points, this.size, work.sprite.width);
  }

  /** Steps through history, and turns to whatever the step changes. */
  #travel(history: History<Work>): void {
    const [before, after] = [this.settled, history.present];
    this.history = history;
    this.draft = undefined;
    this.joining = undefined;
    const onBoard = before.board !== after.board;
    const onPaths = !sameItems(before.paths, after.paths);
    if (onBoard && onPaths) return this.open(after);
    const path = after.paths.findIndex((each, index) => each !== before.paths[index]);
    const subject = onBoard ? 'board' : path < 0 ? this.subject : path;
    if (subject !== this.subject) this.show(subject);
  }
}

export const [useEditor, provideEditor] = createContext<Editor>();
