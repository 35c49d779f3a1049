<!-- @component A chart along the foot of a stage, of values spread evenly from left to right. -->
<script lang="ts">
  import type { Point } from 'wayline';
  import { css } from './colour.js';
  import type { Colour } from './colour.js';
  import { useStage } from './context.js';
  import Dot from './Dot.svelte';
  import Label from './Label.svelte';
  import Line from './Line.svelte';

  interface Props {
    label: string;
    values: readonly number[];
    /** The range shown. Values beyond it are drawn at its edge. */
    min?: number;
    max: number;
    /** Marks the value this share of the way across, and writes it out. */
    cursor?: number;
    digits?: number;
    colour?: Colour;
  }
  const { label, values, min = 0, max, cursor, digits = 0, colour = 'accent' }: Props = $props();

  const MARGIN = 14;
  const HEIGHT = 56;
  const stage = useStage();
  const right = $derived(stage.width - MARGIN);
  const top = $derived(stage.height - MARGIN - HEIGHT);

  const confine = (share: number): number => Math.min(Math.max(share, 0), 1);
  const place = (value: number, index: number): Point => ({
    x: MARGIN + ((right - MARGIN) * index) / (values.length - 1),
    y: top + HEIGHT * confine((max - value) / (max - min)),
  });

  const points = $derived(values.map(place));
  const zero = $derived(place(0, 0).y);
  const area = $derived(`M${MARGIN} ${zero}${points.map(({ x, y }) => `L${x} ${y}`).join('')}`);
  const index = $derived(Math.round(confine(cursor ?? 0) * (values.length - 1)));
  // Rounded first, or a value just below zero would read "-0.00".
  const reading = $derived(Number(values[index].toFixed(digits)).toFixed(digits));
</script>

<g data-plot={label} data-scale="{min} {max} {top} {HEIGHT}">
  <rect x={MARGIN - 6} y={top - 6} width={right - MARGIN + 12} height={HEIGHT + 12} rx="6" />
  <path d="{area}V{zero}z" fill={css(colour)} opacity="0.14" />
  <path d="M{MARGIN} {zero}H{right}" stroke="var(--line-strong)" />
  <Line {points} {colour} width={1.5} />
  <Label at={[MARGIN, top - 6]} dy={-10} text={label} anchor="start" colour="muted" />
  {#if cursor !== undefined}
    <Dot at={points[index]} radius={4} {colour} />
    <Label at={[right, top - 6]} dy={-10} text={reading} anchor="end" />
  {/if}
</g>

<style>
  rect {
    fill: var(--surface);
    stroke: var(--line);
  }
</style>
