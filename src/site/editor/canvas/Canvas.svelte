<!-- @component The drawing. The car, the points and the overlay have layers of their own, to repaint alone. -->
<script lang="ts">
  import { useEditor } from '../editor.svelte.js';
  import BoardLayer from './BoardLayer.svelte';
  import { cursorAt } from './drags.js';
  import { Gestures, MOUSE } from './gestures.js';
  import Ground from './Ground.svelte';
  import { pressOnCanvas } from './keys.js';
  import Overlay from './Overlay.svelte';
  import PathLayer from './PathLayer.svelte';
  import PathPoints from './PathPoints.svelte';
  import StretchDots from './StretchDots.svelte';
  import StretchLines from './StretchLines.svelte';
  import TestCar from './TestCar.svelte';

  const editor = useEditor();
  const gestures = new Gestures(editor);
  const { box, view, subject, cursor, draft } = $derived(editor);
  const { lifted } = $derived(editor.stretches);
  const viewBox = $derived(`${box.x} ${box.y} ${box.width} ${box.height}`);
  let byKeyboard = $state(false);
  let isHovered = $state(false);
  const pointer = $derived(draft ? 'move' : cursorAt(editor, cursor ?? view, MOUSE.reach));

  function noteKeys({ shiftKey, altKey }: KeyboardEvent | PointerEvent): void {
    editor.keys.shift = shiftKey;
    editor.keys.alt = altKey;
  }

  function onanykey(event: KeyboardEvent): void {
    noteKeys(event);
    const isFree =
      event.target === document.body || (event.target as Element).id === 'editor-canvas';
    if (event.key !== ' ') return;
    editor.keys.space = isFree && event.type === 'keydown';
    if (isFree) event.preventDefault();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Escape') gestures.abandon();
    if (pressOnCanvas(editor, event)) event.preventDefault();
    if (event.defaultPrevented || /^([np]|Home|End)$/i.test(event.key)) byKeyboard = true;
  }

  function measure(element: HTMLElement): () => void {
    const read = (): void => {
      const { width, height } = element.getBoundingClientRect();
      if (width && height) editor.size = { width, height };
    };
    read();
    const observer = new ResizeObserver(read);
    observer.observe(element);
    return () => observer.disconnect();
  }
</script>

<svelte:window
  onkeydowncapture={onanykey}
  onkeyupcapture={onanykey}
  onblur={() => (editor.keys = { shift: false, alt: false, space: false })}
/>

<!-- An application takes focus and keys, though the compiler does not count it as interactive. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  id="editor-canvas"
  role="application"
  tabindex="0"
  aria-label="Canvas. Arrow keys move the crosshair or the selection, Enter uses the tool, and N and P select the next and previous point. A question mark lists every key."
  style:--pixel={1 / view.zoom}
  style:cursor={pointer}
  onpointerdown={(event) => {
    noteKeys(event);
    gestures.down(event);
    byKeyboard = false;
  }}
  onpointermove={(event) => {
    byKeyboard = false;
    isHovered = event.pointerType !== 'touch';
    noteKeys(event);
    gestures.move(event);
  }}
  onpointerleave={() => (isHovered = false)}
  onpointerup={(event) => gestures.up(event)}
  onpointercancel={(event) => gestures.cancel(event)}
  onwheel={(event) => gestures.wheel(event)}
  onfocus={({ currentTarget }) => (byKeyboard = currentTarget.matches(':focus-visible'))}
  onblur={() => (byKeyboard = false)}
  {onkeydown}
  {@attach measure}
>
  <svg {viewBox} aria-hidden="true"><Ground /></svg>
  <svg {viewBox} aria-hidden="true" data-layer="shapes">
    {#if subject === 'board'}<BoardLayer />{:else}<PathLayer {subject} />{/if}
  </svg>
  <!-- What a drag changes of a long path has a layer of its own, so the rest is not painted again. -->
  {#if lifted.length}
    <svg {viewBox} aria-hidden="true" data-layer="lifted">
      <StretchLines stretches={lifted} />
      <StretchDots stretches={lifted} />
    </svg>
  {/if}
  <svg {viewBox} aria-hidden="true"><TestCar /></svg>
  <svg {viewBox} aria-hidden="true">
    {#if subject !== 'board'}<PathPoints {subject} />{/if}
  </svg>
  <svg {viewBox} aria-hidden="true">
    <Overlay crosshair={byKeyboard} isAimed={byKeyboard || isHovered} />
  </svg>
</div>

<style>
  div {
    position: absolute;
    inset: 0;
    background: var(--ground);
    outline-offset: -2px;
    touch-action: none;
    user-select: none;
  }

  svg {
    position: absolute;
    width: 100%;
    height: 100%;
    fill: none;
    stroke-linecap: round;
    stroke-linejoin: round;
    pointer-events: none;
    will-change: transform;
  }
</style>
