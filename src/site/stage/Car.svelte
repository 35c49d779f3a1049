<!-- @component The 38-frame car, at a pose that has a `frame`. -->
<script lang="ts">
  import type { Point } from 'wayline';
  import { CAR_SIZE, carSheets, FRAMES } from './car.js';
  import type { Paint } from './car.js';

  interface Props {
    pose: Point & { frame: number };
    colour?: Paint;
    /** The width of a frame. The car is three quarters as long. */
    size?: number;
    opacity?: number;
  }
  const { pose, colour = 'red', size = CAR_SIZE, opacity }: Props = $props();
</script>

<g data-car data-frame={pose.frame} transform="translate({pose.x} {pose.y})" {opacity}>
  <svg
    x={-size / 2}
    y={-size / 2}
    width={size}
    height={size}
    viewBox="{pose.frame * size} 0 {size} {size}"
  >
    <image href={carSheets[colour]} width={FRAMES * size} height={size} />
  </svg>
</g>
