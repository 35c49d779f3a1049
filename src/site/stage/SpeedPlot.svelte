<!-- @component A plot of speed against distance, from the poses of one run along a path. -->
<script lang="ts">
  import type { TravelPose } from 'wayline';
  import type { Colour } from './colour.js';
  import Plot from './Plot.svelte';

  interface Props {
    /** In order of distance, to the end of the path. */
    poses: readonly TravelPose[];
    /** The mover to mark. */
    now: TravelPose;
    max: number;
    colour?: Colour;
  }
  const { poses, now, max, colour }: Props = $props();

  const COLUMNS = 200;

  const length = $derived(poses[poses.length - 1].distance);
  const values = $derived(
    Array.from({ length: COLUMNS + 1 }, (_, column) => speedAt((length * column) / COLUMNS)),
  );

  function speedAt(distance: number): number {
    const next = poses.findIndex((pose) => pose.distance >= distance);
    if (next <= 0) return poses.at(next)?.speed ?? 0;
    const [before, after] = [poses[next - 1], poses[next]];
    const share = (distance - before.distance) / (after.distance - before.distance);
    return before.speed + (after.speed - before.speed) * share;
  }
</script>

<Plot label="Speed along the road" {values} {max} {colour} cursor={now.distance / length} />
