<!-- @component One frame of the work's sheet, centred on a pose, and its riders over it. -->
<script lang="ts">
  import type { Point, Rider } from 'wayline';
  import { carSheets, FRAMES } from '../../stage/car.js';
  import Peg from '../../stage/Peg.svelte';
  import { useEditor } from '../editor.svelte.js';

  const { pose }: { pose: Point & { frame: number; riders: Rider[] } } = $props();
  const editor = useEditor();
  const { sprite, seats, images } = $derived(editor.work);
  const { frames, columns, width } = $derived(sprite);

  const COLOURS = ['blue', 'yellow', 'green', 'violet', 'orange'] as const;
  const colourOf = (name: string): (typeof COLOURS)[number] =>
    COLOURS[seats.findIndex((seat) => seat.name === name) % COLOURS.length];

  // The car has 38 frames. For any other count, its nearest one stands in.
  const sheet = $derived(images.sprite ?? { src: carSheets.red, width: FRAMES, height: 1 });
  const across = $derived(images.sprite ? columns : FRAMES);
  const down = $derived(images.sprite ? Math.ceil(frames / columns) : 1);
  const cell = $derived(
    images.sprite ? pose.frame : Math.round((pose.frame * FRAMES) / frames) % FRAMES,
  );
  const tall = $derived(sheet.height / down / (sheet.width / across));
</script>

<g
  data-car
  data-frame={pose.frame}
  transform="translate({pose.x} {pose.y}) scale({width / 100}) translate(-50 {-50 * tall})"
>
  <svg
    width="100"
    height={100 * tall}
    viewBox="{(cell % across) * 100} {Math.floor(cell / across) * 100 * tall} 100 {100 * tall}"
  >
    <image href={sheet.src} width={across * 100} height={down * 100 * tall} />
  </svg>
</g>
{#each pose.riders as rider, index (index)}
  <Peg at={rider} colour={colourOf(rider.name)} size={width} />
{/each}
