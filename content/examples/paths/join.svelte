<script lang="ts">
  import { of } from 'rxjs';
  import { arcLength, joinPaths, parseSvgPath } from 'wayline';
  import type { Clock, Path, Pose } from 'wayline';
  import { Compare, Dart, Line, Stage, type Colour } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const right = parseSvgPath('M160 70C180 5 265 20 260 85C256 135 195 165 160 205');
  const left = right.transform([-1, 0, 0, 1, 320, 0]);

  const travel = arcLength({ speed: 130, repeat: 'loop', clock });
  const jumping = of(joinPaths([right, left])).pipe(travel);
  const lapping = of(joinPaths([right, left.reverse()], { closed: true })).pipe(travel);
</script>

{#snippet half(path: Path, colour: Colour)}
  <Line {path} {colour} />
  {#each path.sample({ count: 6 }).slice(1, -1) as pose, i (i)}
    <Dart {pose} {colour} size={10} />
  {/each}
{/snippet}

{#snippet figure(second: Path, pose: Pose)}
  {@render half(right, 'blue')}
  {@render half(second, 'orange')}
  <Dart {pose} colour="violet" />
{/snippet}

<Compare>
  <Stage
    label="A dart that runs down each half of a heart and jumps back to the top"
    caption="Mirrored and joined"
    verdict="wrong"
    width={320}
    height={230}
  >
    {@render figure(left, $jumping)}
  </Stage>
  <Stage
    label="A dart that goes round the whole heart"
    caption="Mirrored, reversed and joined"
    verdict="right"
    width={320}
    height={230}
  >
    {@render figure(left.reverse(), $lapping)}
  </Stage>
</Compare>
