<!-- @component A road along a path, or along several, which then merge at their junctions. -->
<script lang="ts">
  import type { Path } from 'wayline';

  interface Props {
    path: Path | readonly Path[];
    width?: number;
    /** Leaves out the centre line. */
    plain?: boolean;
  }
  const { path, width = 40, plain }: Props = $props();

  const d = $derived(
    [path]
      .flat()
      .map((each) => each.toSvg())
      .join(''),
  );
</script>

<g fill="none" stroke-linecap="round" stroke-linejoin="round">
  <path {d} stroke="var(--grid)" stroke-width={width * 1.2} />
  <path {d} stroke="var(--kerb)" stroke-width={width * 1.1} />
  <path {d} stroke="var(--road)" stroke-width={width} />
  {#if !plain}<path
      {d}
      stroke="var(--marking)"
      stroke-width={width / 24}
      stroke-dasharray="{width / 4} {width / 3}"
    />{/if}
</g>
