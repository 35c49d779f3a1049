<script lang="ts">
  import { combineLatest, map, of, shareReplay, type Observable } from 'rxjs';
  import { arcLength, facing38, offset, parseSvgPath, polyline } from 'wayline';
  import type { Clock, Live, Path, TravelPose } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { Car, Controls, Line, Road, Slider, Stage, Trees, type Paint } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const LANE = 28;
  let speed = $state(150);

  const road = parseSvgPath(
    'M190 70C260 70 270 95 330 95S410 70 455 70a120 120 0 0 1 0 240H190a120 120 0 0 1 0-240Z',
  );

  const drive = (
    path: Path,
    start: number,
    speed: Live<number>,
  ): Observable<TravelPose> =>
    of(path).pipe(arcLength({ from: `${start}%`, speed, repeat: 'loop', clock }));

  const slow = combineLatest(
    [12, 37, 45, 75].map((start) => drive(road, start, 60)),
  ).pipe(shareReplay({ bufferSize: 1, refCount: true }));
  const fast = drive(
    road,
    6,
    toStream(() => speed),
  ).pipe(shareReplay({ bufferSize: 1, refCount: true }));
  const back = road.reverse();
  const oncoming = combineLatest(
    [5, 24, 52, 61, 83].map((start) => drive(back, start, 85)),
  );

  // Pulls out as it nears a slow car, and in again once it is clear.
  const side = combineLatest([fast, slow], (car, others) => {
    const gaps = others.map(({ distance }) => Math.abs(distance - car.distance));
    const gap = Math.min(...gaps.map((gap) => Math.min(gap, road.length - gap)));
    const clear = Math.min(Math.max((gap - 48) / 55, 0), 1);
    return -LANE * clear * clear * (3 - 2 * clear);
  });

  const nearside = slow.pipe(offset(-LANE), facing38());
  const farside = oncoming.pipe(offset(-LANE), facing38());
  const overtaker = fast.pipe(offset(side), facing38());

  const PAINTS: Paint[] = ['blue', 'yellow', 'green', 'violet', 'orange'];
  const cars = $derived(
    [...$nearside, ...$farside]
      .map((pose, i) => ({ pose, colour: PAINTS[i % PAINTS.length] }))
      .concat({ pose: $overtaker, colour: 'red' })
      .map((car, id) => ({ ...car, id }))
      .sort((a, b) => a.pose.y - b.pose.y),
  );

  const markings = of(road.sample({ count: 160 }));
  const laneLine = markings.pipe(offset(-LANE / 2));
  const centreLine = markings.pipe(offset(LANE / 2));
  const outerLanes = combineLatest(
    [-LANE, LANE].map((side) =>
      markings.pipe(
        offset(side),
        map((poses) => polyline(poses)),
      ),
    ),
  );
</script>

<Stage
  label="Three lanes of traffic, with a red car that pulls out to overtake"
  height={380}
>
  <Road path={road} width={3 * LANE + 4} plain />
  <polyline
    points={$laneLine.map(({ x, y }) => [x, y]).join(' ')}
    fill="none"
    stroke="#fff"
    stroke-width="1.5"
    stroke-dasharray="9 13"
    opacity="0.8"
  />
  <Line points={$centreLine} colour="marking" />
  <Trees around={$outerLanes} tries={150} />
  {#each cars as { pose, colour, id } (id)}<Car {pose} {colour} size={48} />{/each}
</Stage>

<Controls>
  <Slider label="Red car’s speed" bind:value={speed} min={70} max={240} step={10} />
</Controls>
