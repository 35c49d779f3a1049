<script lang="ts">
  import { map, shareReplay, tap } from 'rxjs';
  import { followAtDistance, headTrail, steer, type Clock, type Point } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { Compare, Controls, Dot, Readout, Snake, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const wrap = { width: 320, height: 240 };
  const modulo = (n: number, size: number): number => ((n % size) + size) % size;
  const onScreen = ({ x, y }: Point): Point => ({
    x: modulo(x, wrap.width),
    y: modulo(y, wrap.height),
  });

  // The head hunts on an endless plane, of which the screen is one repeating tile.
  let apple = $state({ x: 400, y: 70 });
  let eaten = $state(0);
  const hunter = toStream(() => apple).pipe(
    steer({
      from: { x: 200, y: 150 },
      speed: 110,
      turnRate: 3.5,
      arriveWithin: 8,
      onArrival: 'continue',
      clock,
    }),
    tap(({ arrived }) => arrived && eat()),
    shareReplay({ bufferSize: 1, refCount: true }),
  );

  function eat(): void {
    eaten++;
    apple = { x: apple.x + 150, y: apple.y + (eaten % 2 ? 130 : -70) };
  }

  function dropApple({ x, y }: Point): void {
    const nearest = (n: number, to: number, size: number): number =>
      n + size * Math.round((to - n) / size);
    apple = {
      x: nearest(x, $hunter.x, wrap.width),
      y: nearest(y, $hunter.y, wrap.height),
    };
  }

  const length = $derived(Math.min(10 + 3 * eaten, 70));
  const follow = followAtDistance(
    { count: toStream(() => length), spacing: 10 },
    { whenShort: 'extend' },
  );
  const head = hunter.pipe(map((pose) => ({ ...pose, ...onScreen(pose) })));
  const torn = headTrail(head, { length: 700 }).pipe(follow);
  const body = headTrail(head, { length: 700, wrap }).pipe(follow);
</script>

{#snippet scene(followers: Point[], colour: 'red' | 'green')}
  {@const { x, y } = onScreen(apple)}
  <Dot at={{ x, y }} radius={8} colour="orange" />
  <path d="M{x} {y - 7}q0-7 7-6 0 6-7 6" fill="var(--green)" />
  <Snake head={$head} body={followers} {colour} />
{/snippet}

<Compare>
  <Stage
    label="A snake whose body is dragged across the screen when its head wraps"
    caption="Without wrap"
    verdict="wrong"
    {...wrap}
    onpress={dropApple}
  >
    {@render scene($torn, 'red')}
  </Stage>
  <Stage
    label="A growing snake that leaves by one edge and returns by the other"
    caption="With wrap"
    verdict="right"
    {...wrap}
    onpress={dropApple}
  >
    {@render scene($body, 'green')}
  </Stage>
</Compare>
<Controls>
  <Readout label="Apples" value={eaten} />
  <Readout label="Followers" value={length} />
</Controls>
