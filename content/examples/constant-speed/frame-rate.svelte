<script lang="ts">
  import { map, of, pairwise, scan, startWith, type Observable } from 'rxjs';
  import { arcLength, frameClock, polyline, type Clock, type Point } from 'wayline';
  import { Compare, Dot, every, Line, Stage, type Colour } from '$stage';

  const { clock = frameClock() }: { clock?: Clock } = $props();

  const SPEED = 110;
  const points = Array.from({ length: 14 }, (_, i) => ({
    x: 160 + 125 * Math.cos((i * Math.PI) / 7),
    y: 100 + 72 * Math.sin((i * Math.PI) / 7),
  }));
  const path = polyline(points, { closed: true });

  /** Heads for the next point and stops on it, losing the rest of that tick. */
  const chase = (clock: Clock): Observable<Point> =>
    clock.pipe(
      scan(
        ({ x, y, next }, ms) => {
          const to = points[next % points.length];
          const share = (SPEED * ms) / 1000 / Math.hypot(to.x - x, to.y - y);
          return share >= 1
            ? { ...to, next: next + 1 }
            : { x: x + share * (to.x - x), y: y + share * (to.y - y), next };
        },
        { ...points[0], next: 1 },
      ),
      startWith(points[0]),
    );

  const travel = (clock: Clock): Observable<Point> =>
    of(path).pipe(arcLength({ speed: SPEED, repeat: 'loop', clock }));

  // The same time, delivered five times a second.
  const slowClock = every(200, clock).pipe(
    pairwise(),
    map(([before, now]) => 200 * (now - before)),
  );

  const chaser = chase(clock);
  const slowChaser = chase(slowClock);
  const traveller = travel(clock);
  const slowTraveller = travel(slowClock);
</script>

{#snippet figure(fast: Point, slow: Point, colour: Colour)}
  <Line {path} />
  {#each points as at (at)}<Dot {at} radius={2.5} colour="ink" />{/each}
  <Dot at={fast} radius={13} colour="ink" hollow />
  <Dot at={slow} radius={8} {colour} />
{/snippet}

<Compare>
  <Stage
    label="A ball on a slow clock that falls behind a ring on a fast one"
    caption="Head for the next point"
    verdict="wrong"
    width={320}
    height={200}
  >
    {@render figure($chaser, $slowChaser, 'red')}
  </Stage>
  <Stage
    label="A ball on a slow clock that lands in the ring on every tick"
    caption="Add up the distance"
    verdict="right"
    width={320}
    height={200}
  >
    {@render figure($traveller, $slowTraveller, 'green')}
  </Stage>
</Compare>
