import { createContext } from 'svelte';
import type { Point } from 'wayline';
import { faultsOf } from './model/faults.js';
import { historyOf, record, redo, undo } from './model/history.js';
import type { History } from './model/history.js';
import { curveOf } from './model/curve.js';
import { sameItems } from './model/lists.js';
import { alongEighth, decade, minus, plus, snapped } from './model/numbers.js';
import { indexOfEnd } from './model/path-edits.js';
import { layRoads } from './model/roads.js';
import type { Road } from './model/roads.js';
import type { Joining, Modifiers, Outcome, Scene, Tap, Tool } from './model/scene.js';
import { exists, indicesOf, isSpot, nameOf, spaceOf } from './model/spots.js';
import { isLong, layStretches, partStretches } from './model/stretches.js';
import type { Parted, PathStretch } from './model/stretches.js';
import { tapped } from './model/tools.js';
import { followHeadings } from './model/turning.js';
import type { End, Selected, Subject, Work } from './model/types.js';
import {
  backgroundCorners,
  boxAround,
  clearBox,
  extremesOf,
  fitted,
  holds,
  visibleBox,
} from './model/view.js';
import type { Box, Size, View } from './model/view.js';
import { blankWork, hasPoints } from './model/work.js';

const NO_MODIFIERS: Modifiers = { adds: false, holdsAngle: false, breaks: false };

export const PANELS = ['Shape', 'Facing', 'Riders', 'Car', 'Canvas'] as const;

/** The work, its history, and how it is being looked at. The edits themselves are in model/. */
export class Editor implements Scene {
  history = $state.raw(historyOf(blankWork()));
  /** The work during a drag. Saving and faults wait until it is committed. */
  draft = $state.raw<Work>();
  readonly settled = $derived(this.history.present);
  readonly work = $derived(this.draft ?? this.settled);

  #subject = $state<Subject>(0);
  #selection = $state.raw<readonly Selected[]>([]);
  #roads: Road[] = [];
  #stretches: PathStretch[] = [];
  #parted: Parted | undefined;
  /** The path to return to from the board. */
  lastPath = 0;
  tool = $state<Tool>('point');
  joining = $state.raw<Joining>();
  growing = $state<End>('end');
  /** The keys that are down. */
  keys = $state({ shift: false, alt: false, space: false });
  /** The modifiers that buttons hold on, for those with no keys to hold. */
  latched = $state({ ...NO_MODIFIERS });
  /** The box that is being dragged round some spots. */
  marquee = $state.raw<Box>();
  dialog = $state<'new' | 'export' | 'keys'>();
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
  readonly selection = $derived.by(() => {
    const left = this.#selection.filter((item) => exists(this.work, item));
    return left.length === this.#selection.length ? this.#selection : left;
  });
  /** The selection, if it is one thing. */
  readonly selected = $derived(this.selection.length === 1 ? this.selection[0] : undefined);
  readonly spots = $derived(this.selection.filter(isSpot));
  /** Where the selected spots come in the order of `spotsOf`. */
  readonly indices = $derived(indicesOf(this.settled, this.subject, this.spots));
  readonly bounds = $derived(boxAround(this.spots.map((spot) => spaceOf(this.work, spot))));
  readonly modifiers: Modifiers = $derived({
    adds: this.keys.shift || this.latched.adds,
    holdsAngle: this.keys.shift || this.latched.holdsAngle,
    breaks: this.keys.alt || this.latched.breaks,
  });

  readonly path = $derived(this.subject === 'board' ? undefined : this.work.paths[this.subject]);
  /** The path during a drag, if it is too long to measure and draw again at every step. */
  readonly #longDraft = $derived(
    this.draft && this.path && isLong(this.path) ? this.path : undefined,
  );
  /** Whether `curve` is behind what is drawn. */
  readonly isCurveStale = $derived(!!this.#longDraft);
  readonly #measured = $derived(
    this.isCurveStale ? this.settled.paths[this.subject as number] : this.path,
  );
  /** The path, measured. A long one is measured only when a drag ends. */
  readonly curve = $derived(
    this.#measured && hasPoints(this.#measured) ? curveOf(this.#measured) : undefined,
  );
  readonly #laid = $derived.by(() => {
    this.#stretches = this.#measured ? layStretches(this.#measured, this.#stretches) : [];
    return this.#stretches;
  });
  readonly stretches = $derived.by(() => {
    this.#parted = this.#longDraft
      ? partStretches(this.#longDraft, this.#laid, this.#parted?.resting)
      : { resting: this.#laid, lifted: [] };
    return this.#parted;
  });
  readonly board = $derived(this.work.board);
  readonly roads = $derived.by(() => {
    this.#roads = layRoads(this.board, this.#roads);
    return this.#roads;
  });
  readonly faults = $derived(faultsOf(this.settled, this.subject));
  readonly box = $derived(visibleBox(this.view, this.size));

  commit(work: Work, merge = false): void {
    this.#turnTo(record(this.history, followHeadings(this.settled, work), merge));
  }

  /** Shows other work as a step that can be undone, or with `forget` as the first step. */
  open(work: Work, forget = false): void {
    this.#turnTo(forget ? historyOf(work) : record(this.history, work));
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
    if (tool !== this.tool) this.latched = { ...NO_MODIFIERS };
    this.tool = tool;
    this.#growFromSelection();
    this.joining = undefined;
    this.advice = '';
  }

  select(item: Selected | undefined): void {
    this.#selection = item ? [item] : [];
  }

  selectMany(items: readonly Selected[]): void {
    this.#selection = items;
  }

  isSelected(item: Selected): boolean {
    return this.selection.some((each) => nameOf(each) === nameOf(item));
  }

  /** Selects something, and brings it into view. */
  reveal(item: Selected | undefined): void {
    this.select(item);
    this.#growFromSelection();
    if (!item || item.kind === 'segment') return;
    const { x, y } = spaceOf(this.work, item);
    this.pointAt({ x, y });
  }

  /** Moves the cursor, and the view if need be. */
  pointAt(point: Point): void {
    if (!holds(clearBox(this.view, this.size), point)) this.view = { ...this.view, ...point };
    this.cursor = point;
  }

  /** A point on the grid, or with no more digits than this zoom can tell apart. */
  place(point: Point): Point {
    const { snap, grid } = this.work.settings;
    return snapped(point, snap ? grid : decade(2 / this.view.zoom));
  }

  /** The same, but on a line from `anchor` at a multiple of 45° while the angle is held. */
  placeFrom(anchor: Point | undefined, point: Point): Point {
    if (!anchor || !this.modifiers.holdsAngle) return this.place(point);
    return plus(anchor, this.place(alongEighth(minus(point, anchor))));
  }

  /** A tap at a point. `pixels` is how far from its target the pointer may be. */
  aim(at: Point, pixels: number): Tap {
    const place = this.placeFrom(this.#anchor(), at);
    return { at, place, reach: pixels / this.view.zoom, ...this.modifiers };
  }

  /** Uses the tool at a point. */
  tap(at: Point, pixels: number): void {
    this.apply(tapped(this, this.aim(at, pixels)));
    const showsFields = this.panel === 'Shape' || this.panel === 'Facing';
    if (this.selection.length && !showsFields) this.panel = 'Shape';
  }

  apply({ work, subject, selected, selection, joining, growing, advice }: Outcome): void {
    const { tool } = this;
    if (work) this.commit(work);
    if (subject !== undefined) this.show(subject);
    // An edit that passes to another path does not take the tool from the user's hand.
    if (selected || selection) this.tool = tool;
    this.selectMany(selection ?? (selected ? [selected] : []));
    this.joining = joining;
    this.growing = growing ?? 'end';
    this.advice = advice ?? '';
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

  #turnTo(history: History<Work>): void {
    this.history = history;
    this.draft = undefined;
    this.joining = undefined;
    this.advice = '';
  }

  /** Draw carries on from the start only while the start is what was last chosen. */
  #growFromSelection(): void {
    const { selected, path } = this;
    const isStart = selected?.kind === 'point' && selected.index === 0;
    const hasTwoEnds = !!path && !path.closed && path.points.length > 1;
    this.growing = isStart && hasTwoEnds ? 'start' : 'end';
  }

  /** What a new point would follow. */
  #anchor(): Point | undefined {
    const { path, joining, selected } = this;
    if (path) return path.points[indexOfEnd(path, this.growing)];
    if (joining) return joining.tiles.at(-1) ?? this.board.branches[joining.from];
    return selected && isSpot(selected) ? spaceOf(this.work, selected) : undefined;
  }

  /** Steps through history, and turns to whatever the step changes. */
  #travel(history: History<Work>): void {
    const [before, after] = [this.settled, history.present];
    this.#turnTo(history);
    const onBoard = before.board !== after.board;
    const onPaths = !sameItems(before.paths, after.paths);
    if (onBoard && onPaths) return this.open(after);
    const path = after.paths.findIndex((each, index) => each !== before.paths[index]);
    const subject = onBoard ? 'board' : path < 0 ? this.subject : path;
    if (subject !== this.subject) this.show(subject);
  }
}

export const [useEditor, provideEditor] = createContext<Editor>();
