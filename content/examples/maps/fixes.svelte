<script lang="ts">
  import { filter, map, mergeMap, pairwise, share, skip, startWith, take } from 'rxjs';
  import { catmullRom, facing38, type Clock } from 'wayline';
  import { followGps, localPlane } from 'wayline/geo';
  import { Car, Compare, Dot, every, Road, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const { toGlobe, toPlane } = localPlane([10.75, 59.91]);
  const road = catmullRom(
    [
      [160, 45],
      [270, 70],
      [255, 185],
      [160, 160],
      [60, 190],
      [50, 60],
    ],
    { closed: true },
  );

  // A van reports every half second, and waits for three seconds in every twelve.
  const noise = (seed: number): number => Math.abs(Math.sin(seed * 78.233) * 4375) % 1;
  function report(count: number): { lng: number; lat: number; time: number } {
    const steps = 18 * Math.floor(count / 24) + Math.min(count % 24, 18);
    const { x, y } = road.at(steps * 26);
    const { lng, lat } = toGlobe([
      x + 3 * noise(count + 0.3),
      y + 3 * noise(count + 0.6),
    ]);
    return { lng, lat, time: count * 500 };
  }

  // The network loses one report in nine, and holds up the others by up to 0.7 s.
  const fix = every(500, clock).pipe(
    filter((count) => count % 9 !== 0),
    mergeMap((count) =>
      every(50, clock).pipe(
        skip(Math.floor(14 * noise(count))),
        take(1),
        map(() => report(count)),
      ),
    ),
    share(),
    startWith(report(0)),
  );

  const naive = fix.pipe(
    map(toPlane),
    startWith(road.at(-26)),
    pairwise(),
    map(([a, b]) => ({ x: b.x, y: b.y, heading: Math.atan2(b.y - a.y, b.x - a.x) })),
    facing38(),
  );
  const smooth = fix.pipe(followGps({ delay: 1800, clock }), map(toPlane), facing38());
</script>

<Compare>
  <Stage
    label="A car that leaps from fix to fix, and spins when it stops"
    caption="On each fix as it comes"
    verdict="wrong"
    width={320}
    height={236}
  >
    <Road path={road} width={30} />
    <Car pose={$naive} size={48} />
  </Stage>
  <Stage
    label="A car that drives smoothly, a little behind the latest fix"
    caption="With followGps"
    verdict="right"
    width={320}
    height={236}
  >
    <Road path={road} width={30} />
    <Dot at={$naive} radius={4} colour="marking" />
    <Car pose={$smooth} size={48} colour="green" />
  </Stage>
</Compare>
