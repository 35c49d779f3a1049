import type { Point } from 'wayline';
import type { Editor } from '../editor.svelte.js';
import { clamp, gap, minus, plus, times } from '../model/numbers.js';
import { panned, zoomed } from '../model/view.js';
import { beginDrag } from './drags.js';
import type { Drag } from './drags.js';

/** In pixels: how far from its target a pointer may be, and how far it may slip during a click. */
export const MOUSE = { reach: 11, slip: 4 };
const FINGER = { reach: 22, slip: 9 };

interface Press {
  /** In pixels from the canvas's corner. */
  start: Point;
  pointer: typeof MOUSE;
  pansOnly: boolean;
  moved: boolean;
  /** What it does once it has moved, unless that is to pan. */
  drag?: Drag;
}

/** Turns a mouse, a pen or fingers into taps, drags, pans and zooms. */
export class Gestures {
  private readonly editor: Editor;
  private readonly pointers = new Map<number, Point>();
  private press: Press | undefined;

  constructor(editor: Editor) {
    this.editor = editor;
  }

  down(event: PointerEvent): void {
    if (event.button > 1) return;
    const { editor } = this;
    const start = pixelOf(event);
    const canvas = event.currentTarget as HTMLElement;
    canvas.setPointerCapture(event.pointerId);
    // A field reports its text as it loses focus. That must come before the selection changes.
    canvas.focus({ preventScroll: true });
    this.pointers.set(event.pointerId, start);
    // A second finger turns whatever the first began into a pinch.
    if (this.pointers.size > 1) return this.abandon();

    const pointer = event.pointerType === 'touch' ? FINGER : MOUSE;
    const pansOnly = event.button === 1 || editor.keys.space;
    this.press = { start, pointer, pansOnly, moved: false };
  }

  move(event: PointerEvent): void {
    const { editor, press, pointers } = this;
    const here = pixelOf(event);
    const before = pointers.get(event.pointerId);
    if (!before) {
      editor.cursor = this.unitsOf(here);
      return;
    }
    if (press && !press.moved && gap(here, press.start) < press.pointer.slip) return;
    pointers.set(event.pointerId, here);
    const other = [...pointers.values()].find((each) => each !== here);
    if (other) return this.pinch(before, here, other);
    if (!press) return;

    if (!press.moved && !press.pansOnly) {
      const isFinger = press.pointer === FINGER;
      press.drag = beginDrag(editor, this.unitsOf(press.start), press.pointer.reach, isFinger);
    }
    press.moved = true;
    if (press.drag) press.drag.move(this.unitsOf(here));
    else editor.view = panned(editor.view, minus(here, before));
  }

  up(event: PointerEvent): void {
    const { editor, press } = this;
    this.pointers.delete(event.pointerId);
    this.press = undefined;
    if (!press || press.pansOnly) return;
    editor.cursor = this.unitsOf(pixelOf(event));
    if (!press.moved) editor.tap(this.unitsOf(press.start), press.pointer.reach);
    else press.drag?.drop();
  }

  cancel(event: PointerEvent): void {
    this.pointers.delete(event.pointerId);
    this.abandon();
  }

  /** Puts back whatever is being dragged. */
  abandon(): void {
    this.press = undefined;
    this.editor.draft = undefined;
    this.editor.marquee = undefined;
  }

  wheel(event: WheelEvent): void {
    event.preventDefault();
    if (this.press?.drag) return;
    const { editor } = this;
    const pixels = event.deltaMode ? 30 : 1;
    // A pinch on a trackpad comes as a wheel with Ctrl held, in small steps.
    const steps = clamp(event.deltaY * pixels * (event.ctrlKey ? 3 : 0.5), -50, 50);
    const view = zoomed(editor.view, Math.exp(-steps / 300), this.unitsOf(pixelOf(event)));
    editor.view = panned(view, { x: -event.deltaX * pixels, y: 0 });
  }

  private pinch(before: Point, here: Point, other: Point): void {
    const factor = Math.max(gap(here, other), 1) / Math.max(gap(before, other), 1);
    const view = zoomed(this.editor.view, factor, this.unitsOf(times(plus(before, other), 0.5)));
    this.editor.view = panned(view, times(minus(here, before), 0.5));
  }

  private unitsOf(pixel: Point): Point {
    const { box, view } = this.editor;
    return plus(box, times(pixel, 1 / view.zoom));
  }
}

function pixelOf({ currentTarget, clientX, clientY }: MouseEvent): Point {
  const { left, top } = (currentTarget as Element).getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}
