<script lang="ts">
  import { arcLength, facing38, svgPath, type Clock } from 'wayline';
  import { Car, Compare, Label, Road, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const track = svgPath('M115 45h90a65 65 0 0 1 0 130h-90a65 65 0 0 1 0-130Z');
  const car = track.pipe(
    arcLength({ speed: 90, from: '52%', repeat: 'loop', clock }),
    facing38(),
  );
</script>

<Compare>
  <Stage
    label="A picture of a car, rotated until it is upside down"
    caption="Rotate one picture"
    verdict="wrong"
    width={320}
    height={225}
  >
    <Road path={$track} />
    <g transform="rotate({($car.heading * 180) / Math.PI} {$car.x} {$car.y})">
      <Car pose={{ ...$car, frame: 0 }} size={76} />
    </g>
  </Stage>
  <Stage
    label="A car that stays on its wheels all the way round"
    caption="Choose a frame"
    verdict="right"
    width={320}
    height={225}
  >
    <Road path={$track} />
    <Label at={[160, 110]} text="frame {$car.frame}" />
    <Car pose={$car} colour="green" size={76} />
  </Stage>
</Compare>
