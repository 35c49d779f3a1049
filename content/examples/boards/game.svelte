<script lang="ts">
  import { startWith, Subject, switchMap, tap, type Observable } from 'rxjs';
  import {
    arcLength,
    boardRoute,
    createBoard,
    facing38,
    parseSvgPath,
    riders,
    routePath,
    segmentPath,
    spaceAt,
    walk,
    walkBoard,
    type BoardWaypointData,
    type Clock,
    type Fork,
    type Segment,
    type TravelPose,
  } from 'wayline';
  import {
    BoardMap,
    Button,
    Car,
    carSeats,
    Controls,
    Label,
    Line,
    Peg,
    Pin,
    Readout,
    Spinner,
    Stage,
    Status,
    Trees,
  } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const branches = [
    { x: 44, y: 96 },
    { x: 168, y: 90 },
    { x: 490, y: 96 },
    { x: 535, y: 335 },
    { x: 195, y: 355 },
    { x: 56, y: 420, end: true },
  ];
  // Each mark is a tile: the coins for landing on it, or a stop.
  const roads = [
    { from: 0, to: 1, via: '90 110 130 105', marks: '0 0' },
    { from: 1, to: 2, via: '250 25 400 20', marks: '2 0 4 -3 0 3', name: 'Ridge' },
    {
      from: 1,
      to: 2,
      via: '200 220 440 220',
      marks: '0 3 -2 0 5 0 -2 1',
      name: 'Shore',
    },
    { from: 2, to: 3, via: '620 40 640 300', marks: '0 1 0 stop 0 0' },
    { from: 3, to: 4, via: '460 225 260 230', marks: '1 0 2 1 0 2 1', name: 'Lane' },
    { from: 3, to: 4, via: '420 330 310 365', marks: '-4 6 -4 -4 6 -4', name: 'Gorge' },
    {
      from: 3,
      to: 4,
      via: '560 480 200 490',
      marks: '0 4 0 -2 0 3 0 -1 2',
      name: 'Coast',
    },
    { from: 4, to: 5, via: '130 335 80 360', marks: '0 2 0' },
  ];
  const segments = roads.map(({ from, to, via, marks }): Segment<number> => {
    const [a, b, words] = [branches[from], branches[to], marks.split(' ')];
    const curve = parseSvgPath(`M${a.x} ${a.y}C${via} ${b.x} ${b.y}`);
    const spots = curve.sample({ count: words.length + 2 }).slice(1, -1);
    const tiles = spots.map(({ x, y }, i) =>
      words[i] === 'stop' ? { x, y, stop: true } : { x, y, data: Number(words[i]) },
    );
    return { from, to, tiles };
  });
  const board = createBoard({ branches, segments });

  let fork = $state<Fork>();
  let coins = $state(0);
  let finished = $state(false);
  let news = $state('Spin the wheel, and land on coins.');
  let spinner: Spinner;

  const games = new Subject<void>();
  const spins = new Subject<number>();
  const choices = new Subject<number>();

  function ask(asked: Fork): Observable<number> {
    fork = asked;
    return choices;
  }

  const car = games.pipe(
    startWith(undefined),
    switchMap(() =>
      boardRoute(board, spins.pipe(walkBoard(board, { prefer: ask }))).pipe(
        arcLength({ speed: 190, wheelbase: 30, clock }),
      ),
    ),
    tap(land),
    facing38(),
    riders(carSeats()),
  );

  // The rules ask at once, but the player is asked when the car gets there.
  const waiting = $derived($car.arrived ? fork : undefined);
  const offers = $derived(
    waiting?.exits.map((seg) => ({
      seg,
      ...walk(board, waiting, waiting.stepsLeft, () => seg),
    })) ?? [],
  );

  function land({ arrived, passed }: TravelPose<BoardWaypointData<number>>): void {
    const position = passed.at(-1)?.data?.position;
    if (!arrived || !position || fork) return;
    const { data = 0, stop, end = false } = spaceAt(board, position);
    coins += data;
    finished = end;
    if (end) news = `Home, with a score of ${coins}.`;
    else if (stop) news = 'Everyone stops here. Spin again.';
    else if (data)
      news = `You ${data > 0 ? 'win' : 'lose'} ${Math.abs(data)}. Spin again.`;
    else news = 'Nothing here. Spin again.';
  }

  function spin(steps: number): void {
    news = `You spun ${steps}.`;
    spins.next(steps);
  }

  function choose(seg: number): void {
    fork = undefined;
    news = `You take the ${roads[seg].name} road.`;
    choices.next(seg);
    spinner.focus();
  }

  function playAgain(): void {
    [fork, coins, finished, news] = [undefined, 0, false, 'Spin the wheel.'];
    games.next();
    spinner.focus();
  }

  const paths = segments.map((_, seg) => segmentPath(board, seg));
  const lake = parseSvgPath(
    'M250 112c0-34 60-30 90-26s72 0 70 26-50 36-84 34-76-4-76-34z',
  );
  const wheel = { x: 88, y: 240 };
  const clearing = parseSvgPath('M88 205a35 35 0 1 0 1 0z');
  const prizes = segments.flatMap(({ tiles }) => tiles).filter(({ data }) => data);
  const worth = ({ data = 0 }: { data?: number }): string =>
    `${data}`.replace('-', '−');
</script>

<Stage label="A board game with two forks" height={480}>
  <path d={lake.toSvg()} fill="var(--blue)" opacity="0.3" />
  <Trees around={[...paths, lake, clearing]} tries={260} />
  <BoardMap {board} width={40} />
  <Label at={{ x: 44, y: 60 }} text="Start" />
  <Label at={{ x: 56, y: 458 }} text="Home" />
  <Label at={segments[3].tiles[3]} dx={-28} anchor="end" text="Stop" colour="red" />
  {#each offers as { seg, route } (seg)}
    <Line path={routePath(board, route)} colour="green" width={7} />
  {/each}
  {#each prizes as { x, y, data = 0 }, i (i)}
    <circle cx={x} cy={y} r="14" fill={data > 0 ? 'var(--marking)' : '#13211e'} />
    <text {x} y={y + 6} fill={data > 0 ? '#13211e' : '#ffb4a8'}>
      {worth({ data })}
    </text>
  {/each}
  <Car pose={$car} />
  {#each $car.riders as rider (rider.name)}
    <Peg at={rider} colour={rider.name === 'driver' ? 'blue' : 'yellow'} />
  {/each}

  {#snippet overlay()}
    <Spinner
      bind:this={spinner}
      at={wheel}
      {clock}
      onspin={spin}
      disabled={!$car.arrived || !!fork || finished}
    />
    {#each offers as { seg, route } (seg)}
      <!-- On this board, six steps from a fork never reach the next merge. -->
      {@const tile = spaceAt(board, route[route.length - 1])}
      <Pin
        at={tile}
        size={42}
        aria-label="{roads[seg].name} road, worth {worth(tile)}"
        onclick={() => choose(seg)}
      >
        {worth(tile)}
      </Pin>
    {/each}
  {/snippet}
</Stage>
<Controls>
  <Status
    text={waiting
      ? `A fork, with ${waiting.stepsLeft} to go. Pick where to land.`
      : news}
  />
  <Readout label="Coins" value={coins} width={3} />
  <Button primary={finished} onclick={playAgain}>New game</Button>
</Controls>

<style>
  text {
    font: 700 17px var(--font-text);
    text-anchor: middle;
  }
</style>
