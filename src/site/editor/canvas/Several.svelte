<!-- @component A selection of several spots in its cage, and the box that is being dragged round some. -->
<script lang="ts">
  import { useEditor } from '../editor.svelte.js';
  import { cageOf } from '../model/cage.js';
  import { spaceOf } from '../model/spots.js';
  import type { Box } from '../model/view.js';
  import Cased from './Cased.svelte';
  import Dots from './Dots.svelte';
  import Pin from './Pin.svelte';

  const editor = useEditor();
  const { work, spots, bounds, marquee, view, tool } = $derived(editor);
  const outline = ({ x, y, width, height }: Box): string => `M${x} ${y}h${width}v${height}H${x}z`;
</script>

{#if bounds && spots.length > 1}
  <Dots
    points={spots.map((spot) => spaceOf(work, spot))}
    size={9}
    fill="var(--blue)"
    rim="var(--surface)"
  />
  {#if tool === 'select'}
    {@const { box, grips } = cageOf(bounds, view.zoom)}
    {@const knob = grips[grips.length - 1].at}
    <Cased d="{outline(box)}M{knob.x} {knob.y}V{box.y}" stroke="var(--blue)" width={1.25} />
    {#each grips as { at, corner }, index (index)}
      <Pin {at}>
        <rect
          data-cage={corner ? 'corner' : 'knob'}
          x="-5.5"
          y="-5.5"
          width="11"
          height="11"
          rx={corner ? 1 : 5.5}
          fill="var(--surface)"
          stroke="var(--blue)"
          stroke-width="2"
        />
      </Pin>
    {/each}
  {/if}
{/if}
{#if marquee}
  <Cased
    d={outline(marquee)}
    stroke="var(--blue)"
    width={1.25}
    fill="var(--blue)"
    fill-opacity="0.1"
  />
{/if}
