<script lang="ts">
  import { BehaviorSubject, of, tap } from 'rxjs';
  import { arcLength, catmullRom, facing38, type Clock } from 'wayline';
  import { Car, Controls, Dot, Plot, Readout, Road, Stage, Toggle } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const TOP_SPEED = 260;
  const GRIP = 320;
  let braking = $state(true);

  const track = catmullRom(
    [
      { x: 90, y: 90 },
      { x: 190, y: 50 },
      { x: 330, y: 115 },
      { x: 510, y: 55 },
      { x: 560, y: 170 },
      { x: 400, y: 225 },
      { x: 140, y: 205 },
    ],
    { closed: true },
  );

  // Sideways acceleration is speed² × curvature, and must not exceed the grip.
  const limitAt = (distance: number): number =>
    Math.min(TOP_SPEED, Math.sqrt(GRIP / Math.abs(track.curvatureAt(distance))));

  const speed = new BehaviorSubject(TOP_SPEED);
  const car = of(track).pipe(
    arcLength({ speed, repeat: 'loop', clock }),
    tap(({ distance }) => speed.next(braking ? limitAt(distance) : TOP_SPEED)),
    facing38(),
  );

  const radius = $derived(1 / track.curvatureAt($car.distance));
  const centre = $derived({
    x: $car.x - radius * Math.sin($car.heading),
    y: $car.y + radius * Math.cos($car.heading),
  });
  const profile = Array.from({ length: 400 }, (_, i) =>
    track.curvatureAt((track.length * i) / 399),
  );
</script>

<Stage label="A car on a track, with the circle that fits its turn" height={360}>
  <Road path={track} width={34} />
  {#if Math.abs(radius) < 1000}
    <Dot at={centre} radius={Math.abs(radius)} colour="blue" opacity={0.12} />
    <Dot at={centre} radius={Math.abs(radius)} colour="blue" hollow />
    <Dot at={centre} radius={3} colour="blue" />
  {/if}
  <Car pose={$car} colour="yellow" size={54} />
  <Plot
    label="Curvature"
    values={profile}
    min={-0.02}
    max={0.05}
    cursor={$car.progress}
    digits={3}
    colour="blue"
  />
</Stage>

<Controls>
  <Toggle label="Brake for bends" bind:checked={braking} />
  <Readout label="speed" value={$car.speed} />
</Controls>
