<!-- @component The drawing. The car and the overlay have layers of their own, to repaint alone. -->
<script lang="ts">
  import { useEditor } from '../editor.svelte.js';
  import { gripAt } from '../model/hit.js';
  import BoardLayer from './BoardLayer.svelte';
  import { Gestures } from './gestures.js';
  import Ground from './Ground.svelte';
  import { pressOnCanvas } from './keys.js';
  import Overlay from './Overlay.svelte';
  import PathLayer from './PathLayer.svelte';
  import TestCar from './TestCar.svelte';

  const editor = useEditor();
  const gestures = new Gestures(editor);
  const { box, view, subject, cursor, tool } = $derived(editor);
  const viewBox = $derived(`${box.x} ${box.y} ${box.width} ${box.height}`);
  const overGrip = $derived(!!editor.draft || (cursor && gripAt(editor, cursor, 11 / view.zoom)));
  let byKeyboard = $state(false);

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Escape') gestures.abandon();
    if (pressOnCanvas(editor, event)) event.preventDefault();
    if (event.defaultPrevented || /^[np]$/i.test(event.key)) byKeyboard = true;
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

<!-- An application takes focus and keys, though the compiler does not count it as interactive. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  id="editor-canvas"
  role="application"
  tabindex="0"
  aria-label="Canvas. Arrow keys move the crosshair or the selection, Enter uses the tool, and N and P select the next and previous point."
  style:--pixel={1 / view.zoom}
  style:cursor={overGrip || tool === 'background' ? 'move' : tool === 'select' ? '' : 'crosshair'}
  onpointerdown={(event) => gestures.down(event)}
  onpointermove={(event) => {
    byKeyboard = false;
    gestures.move(event);
  }}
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
  <svg {viewBox} aria-hidden="true"><TestCar /></svg>
  <svg {viewBox} aria-hidden="true"><Overlay crosshair={byKeyboard} /></svg>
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
