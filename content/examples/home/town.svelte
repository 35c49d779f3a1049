<script lang="ts">
  import { concatMap, filter, groupBy, map, merge, mergeMap, of, Subject } from 'rxjs';
  import { startWith, takeUntil, tap, NEVER, type Observable } from 'rxjs';
  import { crowd, parseSvgPath } from 'wayline';
  import type { Clock, FullCrowdFrame, Order, Point } from 'wayline';
  import { Car, PAINTS, Road, Stage, Trees } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const junctions = [
    { x: 60, y: 270 },
    { x: 300, y: 55 },
    { x: 580, y: 270 },
    { x: 320, y: 465 },
    { x: 310, y: 265 },
  ];
  const xy = ({ x, y }: Point): string => `${x} ${y}`;

  // Every road is one-way. Its lane stops short of the junction at each end.
  const MOUTH = 58;
  const roads = [
    { from: 0, to: 1, via: '40 110 130 40' },
    { from: 0, to: 4, via: '150 220 220 290' },
    { from: 1, to: 2, via: '470 60 620 60' },
    { from: 1, to: 4, via: '370 140 290 180' },
    { from: 4, to: 2, via: '410 270 470 220' },
    { from: 4, to: 3, via: '320 330 250 390' },
    { from: 2, to: 3, via: '570 420 500 490' },
    { from: 3, to: 0, via: '170 470 70 520' },
  ].map(({ from, to, via }) => {
    const path = parseSvgPath(`M${xy(junctions[from])}C${via} ${xy(junctions[to])}`);
    return { from, to, path, lane: path.slice(MOUTH, path.length - MOUTH) };
  });

  const cars = [0, 1, 2, 3, 4, 6, 7].map((road, id) => ({ id, road: roads[road] }));
  const start = cars.map(({ id, road }): Order<number> => {
    return { id, path: road.lane, from: `${(37 * id) % 60}%`, speed: 170 };
  });

  const frames = new Subject<FullCrowdFrame<number>>();
  const arrivals = frames
    .asObservable()
    .pipe(
      mergeMap(({ ids, arrived }) => Array.from(arrived, (index) => cars[ids[index]])),
    );

  // Sends a car over its junction and down another road, and ends when it is across.
  let turns = 0;
  function driveOn(car: (typeof cars)[number]): Observable<Order<number>[]> {
    const { id, road } = car;
    const exits = roads.filter(({ from }) => from === road.to);
    car.road = exits[turns++ % exits.length];
    const ends = [
      road.lane.at(road.lane.length),
      junctions[road.to],
      car.road.lane.at(0),
    ];
    const crossing = parseSvgPath(`M${xy(ends[0])}Q${xy(ends[1])} ${xy(ends[2])}`);

    const across = frames.pipe(
      filter(({ passed }) => passed.some((by) => by.id === id)),
    );
    const orders = [crossing, car.road.lane].map((path) => ({ id, path }));
    return NEVER.pipe(startWith(orders), takeUntil(across));
  }

  // #region drive
  // Cars take turns at each junction,
  const orders = arrivals.pipe(
    groupBy((car) => car.road.to),
    mergeMap((queue) => queue.pipe(concatMap(driveOn))),
  );

  // and on the road they keep their distance.
  const traffic = merge(orders, of(start)).pipe(crowd({ gap: 58, frames: 38, clock }));
  // #endregion

  const backToFront = traffic.pipe(
    tap((frame) => frames.next(frame)),
    map(({ ids, x, y, frame }) =>
      ids.map((id, i) => ({ id, x: x[i], y: y[i], frame: frame[i] })),
    ),
    map((poses) => poses.sort((a, b) => a.y - b.y)),
  );
</script>

<Stage
  label="Seven cars driving round a town, and giving way at its junctions"
  height={520}
>
  <Trees around={roads.map(({ path }) => path)} tries={150} />
  <Road path={roads.map(({ path }) => path)} width={40} plain />
  {#each $backToFront as pose (pose.id)}
    <Car {pose} colour={PAINTS[pose.id % PAINTS.length]} size={56} />
  {/each}
</Stage>
