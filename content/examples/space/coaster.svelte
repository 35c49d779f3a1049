<script lang="ts">
  import { of, shareReplay } from 'rxjs';
  import { cruise, followAtDistance, offset, type Clock } from 'wayline';
  import { asCamera, catmullRom3 } from 'wayline/3d';
  import { Compare, Controls, Readout, SpaceStage } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  // In metres, with y up.
  // prettier-ignore
  const track = catmullRom3<string>([
    { x: -14, y: 2, z: 20, data: 'station' }, [-2, 2, 20],
    // The climb, the top turn and the drop.
    [10, 5, 20], [24, 16, 20], [36, 20, 20],
    { x: 50, y: 20, z: 13, roll: -0.3 }, { x: 55, y: 20, z: 0, roll: -0.5 },
    { x: 50, y: 20, z: -13, roll: -0.3 }, [36, 19, -20], [22, 7, -20], [8, 2, -20],
    // The loop.
    [-8, 2, -20], [-16, 7, -19.5], [-15, 17, -19], [-8, 21, -18.5], [-1, 17, -18],
    [0, 7, -17.5], [-8, 2, -17],
    // The turn for home.
    [-24, 2, -17], [-40, 2, -17], { x: -52, y: 2, z: -10, roll: -0.4 },
    { x: -56, y: 2, z: 2, roll: -0.6 }, { x: -51, y: 2, z: 14, roll: -0.4 },
    [-40, 2, 20], [-28, 2, 20],
  ], { closed: true, orient: 'transport' });

  const ride = of(track).pipe(
    cruise({
      speed: 24,
      acceleration: 8,
      cornering: 20,
      zones: [{ from: 12, to: 55, speed: 10 }],
      stops: ({ data }) => data === 'station' && 2000,
      repeat: 'loop',
      clock,
    }),
    shareReplay({ bufferSize: 1, refCount: true }),
  );
  const cars = ride.pipe(followAtDistance([0, 3, 6, 9, 12], { whenShort: 'extend' }));
  const eye = ride.pipe(
    followAtDistance(3, { whenShort: 'extend' }),
    offset({ up: 2.8 }),
    asCamera(),
  );

  const rider = $derived({
    path: track,
    movers: $cars,
    eye: $eye,
    width: 320,
    height: 200,
  });
</script>

<SpaceStage
  label="A train on a roller coaster with a loop"
  path={track}
  movers={$cars}
/>

<Compare>
  <SpaceStage
    label="A rider's view that flips in the loop"
    caption="camera.lookAt"
    verdict="wrong"
    aim="lookAt"
    {...rider}
  />
  <SpaceStage
    label="A rider's view that follows the track"
    caption="The pose's quaternion"
    verdict="right"
    {...rider}
  />
</Compare>

<Controls>
  <Readout label="speed" value={$ride.speed} unit="m/s" width={3} />
  <Readout label="height" value={$ride.y} unit="m" width={3} />
  <Readout
    label="train"
    value={$ride.waiting ? 'boarding' : $ride.up.y < 0 ? 'upside down' : 'running'}
    width={11}
  />
</Controls>
