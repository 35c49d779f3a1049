<script lang="ts">
  import { combineLatest, filter, map, share } from 'rxjs';
  import {
    arcLength,
    boardRoute,
    createBoard,
    facing38,
    routePath,
    walk,
    walkBoard,
    type Clock,
    type Point,
    type Segment,
  } from 'wayline';
  import {
    BoardMap,
    CanvasStage,
    Controls,
    every,
    Line,
    PAINTS,
    Readout,
    Slider,
    Toggle,
    type Pen,
  } from '$stage';

  const { clock }: { clock?: Clock } = $props();
  let spinning = $state(true);
  let watched = $state(1);

  // A town of one-way streets, eight junctions by six, in which neighbours run opposite ways.
  const place = (column: number, row: number): Point => ({
    x: 40 + 80 * column + 11 * Math.sin(1.3 * row + column),
    y: 38 + 73 * row + 11 * Math.sin(1.1 * column + row),
  });
  const branches: Point[] = [];
  const segments: Segment[] = [];
  for (let from = 0; from < 48; from++) {
    const [column, row] = [from % 8, Math.floor(from / 8)];
    branches.push(place(column, row));
    for (const [dx, dy] of [
      [row % 2 ? -1 : 1, 0],
      [0, column % 2 ? 1 : -1],
    ]) {
      if (column + dx < 0 || column + dx > 7 || row + dy < 0 || row + dy > 5) continue;
      const tiles = [1 / 3, 2 / 3].map((t) => place(column + t * dx, row + t * dy));
      segments.push({ from, to: from + dx + 8 * dy, tiles });
    }
  }
  const board = createBoard({ branches, segments });

  // Seeded, so that the town is the same on every visit.
  let seed = 7;
  function roll(sides: number): number {
    seed = (seed * 16807) % 2147483647;
    return seed % sides;
  }

  const drivers = Array.from({ length: 200 }, (_, i) => {
    const prefer: Record<number, number> = {};
    segments.forEach(({ from }, seg) => {
      if (!(from in prefer) || roll(2)) prefer[from] = seg;
    });
    const from = { kind: 'tile', seg: i % segments.length, ti: roll(2) } as const;
    return { from, prefer };
  });

  const turns = every(100, clock).pipe(
    filter(() => spinning),
    share(),
  );
  const cars = drivers.map((driver, i) => {
    const routes = turns.pipe(
      filter((turn) => turn % 25 === i % 25),
      map(() => 1 + roll(6)),
      walkBoard(board, driver),
    );
    return boardRoute(board, routes).pipe(
      arcLength({ speed: 65, wheelbase: 14, clock }),
      facing38(),
    );
  });
  const poses = combineLatest(cars);

  const habit = $derived.by(() => {
    const { from, prefer } = drivers[watched - 1];
    return routePath(board, walk(board, from, 150, prefer).route);
  });

  function draw(_: CanvasRenderingContext2D, pen: Pen): void {
    const backToFront = [...$poses.entries()].sort(([, a], [, b]) => a.y - b.y);
    for (const [i, pose] of backToFront) pen.car(pose, PAINTS[i % 6], 28);
    pen.dot($poses[watched - 1], 17, 'ink');
    pen.dot($poses[watched - 1], 15, 'surface');
    pen.car($poses[watched - 1], PAINTS[(watched - 1) % 6], 34);
  }
</script>

<CanvasStage label="Two hundred cars in a town of one-way streets" height={440} {draw}>
  <Line path={habit} colour="marking" width={32} />
  <BoardMap {board} width={18} />
</CanvasStage>
<Controls>
  <Slider label="Watch car" bind:value={watched} min={1} max={200} />
  <Toggle label="Keep spinning" bind:checked={spinning} />
  <Readout
    label="Moving"
    value={$poses.filter(({ arrived }) => !arrived).length}
    width={3}
  />
</Controls>
