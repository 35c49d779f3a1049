<script lang="ts">
  import { startWith, Subject, switchMap, tap } from 'rxjs';
  import {
    arcLength,
    steeringTarget,
    turnPath,
    type Clock,
    type Path,
    type Point,
    type TravelPose,
  } from 'wayline';
  import {
    Button,
    Controls,
    Dart,
    Dot,
    Handle,
    Line,
    Readout,
    Stage,
    Status,
  } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const from = { x: 60, y: 340, heading: -1.5 };
  const firstAim = { x: 215, y: 232 };
  const limits = { turnRadius: 55, maxLength: 210 };
  const stars = [
    [160, 255],
    [130, 90],
    [330, 75],
    [530, 115],
    [500, 300],
    [335, 320],
  ].map(([x, y]) => ({ x, y }));
  const storms = [
    { x: 255, y: 165 },
    { x: 440, y: 195 },
  ];
  const [STAR_REACH, STORM_REACH] = [20, 46];

  let aim = $state(firstAim);
  let flown = $state.raw<Path[]>([]);
  let left = $state.raw(stars);

  const games = new Subject<void>();
  const commits = new Subject<Point>();
  const plane = games.pipe(
    startWith(undefined),
    // A first target of `from` itself parks the plane there.
    switchMap(() =>
      steeringTarget(commits.pipe(startWith(from)), { from, ...limits }).pipe(
        arcLength({ speed: 170, clock }),
      ),
    ),
    tap(collect),
  );

  // The same pose, target and limits give the same curve that a commit will.
  const planning = $derived($plane.arrived && left.length > 0);
  const preview = $derived(planning ? turnPath($plane, aim, limits) : undefined);

  const touches = (path: Path, point: Point, reach: number): boolean =>
    path.nearest(point).gap < reach;
  const isStormy = (path: Path): boolean =>
    storms.some((storm) => touches(path, storm, STORM_REACH));
  const turns = $derived(flown.length + flown.filter(isStormy).length);

  function commit(): void {
    if (!preview?.length) return;
    flown = [...flown, preview];
    commits.next({ ...aim });
  }

  function collect({ x, y, heading, distance, arrived }: TravelPose): void {
    const path = flown.at(-1);
    if (!path) return;
    const soFar = path.slice(0, distance);
    left = left.filter((star) => !touches(soFar, star, STAR_REACH));
    if (!arrived) return;
    const within = (n: number, size: number): number =>
      Math.min(Math.max(n, 20), size - 20);
    aim = {
      x: within(x + 110 * Math.cos(heading), 640),
      y: within(y + 110 * Math.sin(heading), 400),
    };
  }

  function playAgain(): void {
    [flown, left, aim] = [[], stars, firstAim];
    games.next();
  }

  const news = $derived.by(() => {
    if (!left.length) return `Every star, in ${turns} turns.`;
    if (preview && isStormy(preview)) return 'That storm will cost a turn.';
    return planning ? 'Aim, then fly.' : 'Flying.';
  });
</script>

<Stage
  label="A plane, six stars to catch and two storms to avoid"
  height={400}
  onpress={(point) => (aim = point)}
>
  {#each storms as { x, y }, i (i)}
    <g transform="translate({x} {y})">
      <Dot at={[0, 0]} radius={STORM_REACH} colour="violet" opacity={0.14} />
      <path
        d="M-20 8a12 12 0 0 1 0-24 18 18 0 0 1 34-3 13.5 13.5 0 0 1 6 27z"
        fill="var(--grey)"
      />
      <path d="M3-2-8 16h7l-3 14 14-20H3l5-12z" fill="var(--marking)" />
    </g>
  {/each}
  {#each flown as path, i (i)}
    <Line {path} opacity={0.6} dashed />
  {/each}
  {#each left as star (star)}
    {@const caught = preview && touches(preview, star, STAR_REACH)}
    <Dot
      at={star}
      radius={STAR_REACH}
      colour={caught ? 'green' : 'yellow'}
      opacity={caught ? 0.45 : 0.18}
    />
    <path
      transform="translate({star.x} {star.y})"
      d="M0-14 4-5l9.5 1-7 6.5 2 9.5L0 7l-8.5 5 2-9.5-7-6.5L-4-5z"
      fill="var(--yellow)"
    />
  {/each}
  {#if preview}
    {@const colour = isStormy(preview) ? 'red' : 'blue'}
    {@const end = preview.at(preview.length)}
    <Line points={[end, aim]} width={1} dashed />
    <g data-preview><Line path={preview} {colour} width={3} /></g>
    <Dart pose={end} {colour} size={32} opacity={0.35} />
  {/if}
  <g data-plane><Dart pose={$plane} size={32} /></g>
  {#if planning}<Handle bind:at={aim} label="Aim" />{/if}
</Stage>
<Controls>
  <Button primary aria-disabled={!planning} onclick={commit}>Fly</Button>
  <Button onclick={playAgain}>New game</Button>
  <Readout label="Stars" value="{stars.length - left.length}/{stars.length}" />
  <Readout label="Turns" value={turns} width={2} />
  <Status text={news} />
</Controls>
