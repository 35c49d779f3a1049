<!-- @component Nudges one seat in one frame, by dragging or with the arrow keys. -->
<script lang="ts">
  import type { Point } from 'wayline';
  import { ARROWS } from '../canvas/keys.js';
  import { useEditor } from '../editor.svelte.js';
  import { decade, minus, plus, snapped, times } from '../model/numbers.js';
  import { placeSeat } from '../model/sprite-edits.js';
  import FramePreview from './FramePreview.svelte';

  const { seat, frame, onstep }: { seat: number; frame: number; onstep: (way: number) => void } =
    $props();
  const editor = useEditor();
  const { work, settled } = $derived(editor);
  const { width } = $derived(work.sprite);
  const at = $derived(work.seats[seat].offset[frame]);
  const step = $derived(decade(width / 100));
  let start: Point | undefined;

  function onpointerdown(event: PointerEvent & { currentTarget: HTMLElement }): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    start = { x: event.clientX, y: event.clientY };
  }

  function onpointermove(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (!start) return;
    const pixels = minus({ x: event.clientX, y: event.clientY }, start);
    const shift = times(pixels, width / event.currentTarget.clientHeight);
    const to = snapped(plus(settled.seats[seat].offset[frame], shift), step);
    editor.draft = placeSeat(settled, seat, frame, to);
  }

  function release(): void {
    start = undefined;
    editor.commit(work);
  }

  function onkeydown(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (arrow) {
      const to = plus(at, times(arrow, event.shiftKey ? 10 * step : step));
      editor.commit(placeSeat(work, seat, frame, to), event.repeat);
    } else if (/^[np]$/.test(event.key) && !event.ctrlKey && !event.metaKey) {
      onstep(event.key === 'n' ? 1 : -1);
    } else return;
    event.preventDefault();
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  role="application"
  tabindex="0"
  aria-label="Seat. Arrow keys nudge it, and N and P change the frame."
  {onpointerdown}
  {onpointermove}
  onpointerup={release}
  onpointercancel={release}
  {onkeydown}
>
  <FramePreview {frame}>
    <g transform="translate({at.x} {at.y}) scale({width / 192})" fill="none">
      <circle r="5" stroke="#13211e" stroke-width="4" />
      <circle r="5" stroke="#fff" stroke-width="2" />
    </g>
  </FramePreview>
</div>

<style>
  div {
    border-radius: var(--radius);
    cursor: move;
    touch-action: none;
    user-select: none;
  }
</style>
