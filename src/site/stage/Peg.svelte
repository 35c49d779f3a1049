<!-- @component A rider, standing on `at`. -->
<script lang="ts">
  import type { Point } from 'wayline';
  import { CAR_SIZE } from './car.js';
  import { css } from './colour.js';
  import type { Colour } from './colour.js';

  interface Props {
    at: Point;
    colour?: Colour;
    /** The size of the car that it rides in. */
    size?: number;
  }
  const { at, colour = 'blue', size = CAR_SIZE }: Props = $props();
</script>

<g
  transform="translate({at.x} {at.y}) scale({size / CAR_SIZE})"
  fill={css(colour)}
  stroke="#13211e"
  stroke-width="0.6"
>
  <path d="M-3.8 0C-3.8-5-3-8 0-8S3.8-5 3.8 0C3.8 3-3.8 3-3.8 0z" />
  <circle cy="-10" r="3.7" />
  <circle cx="-1.2" cy="-11.2" r="1.1" fill="#fff" stroke="none" opacity="0.7" />
</g>
