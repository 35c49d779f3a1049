<script lang="ts">
  import { map, shareReplay, startWith, Subject, tap, withLatestFrom } from 'rxjs';
  import { catmullRom, crowd, polyline } from 'wayline';
  import type { Clock, CrowdOrder, FullCrowdFrame, Path, Point } from 'wayline';
  import { Button, Controls, every, Line, Pin, Readout, Road } from '$stage';
  import { Stage, Status, Trees } from '$stage';
  import Beetle from '$site/stage/Beetle.svelte';
  import Tower from '$site/stage/Tower.svelte';

  const { clock }: { clock?: Clock } = $props();

  type Zone = 'frost' | 'thaw';
  type Enemies = FullCrowdFrame<number, Float64Array, Zone>;
  type Command = CrowdOrder<number, Path<Zone>>;

  const [SPEED, RANGE, PRICE] = [70, 105, 10];
  const FROST = { x: 320, y: 225 };
  const road = catmullRom<Zone>([
    { x: -20, y: 270 },
    { x: 70, y: 250 },
    { x: 90, y: 90 },
    { x: 210, y: 80 },
    { x: 249, y: 220, data: 'frost' },
    { x: 285, y: 272 },
    { x: 355, y: 272 },
    { x: 391, y: 220, data: 'thaw' },
    { x: 430, y: 80 },
    { x: 550, y: 90 },
    { x: 570, y: 250 },
    { x: 660, y: 270 },
  ]);
  const sites = $state([
    { x: 150, y: 140, built: true },
    { x: 175, y: 265, built: false },
    { x: 320, y: 140, built: false },
    { x: 465, y: 265, built: false },
    { x: 490, y: 140, built: false },
  ]);
  const game = $state({ wave: 0, lives: 10, gold: PRICE });
  const health: Record<number, number> = $state({});
  const orders = new Subject<Command | Command[]>();

  // A wave is one array of orders, each with a longer delay.
  let born = 0;
  function nextWave(): Command[] {
    game.wave++;
    return Array.from({ length: 5 + game.wave }, (_, place) => {
      const id = born++;
      health[id] = 2 + 2 * game.wave;
      return { id, path: road, speed: SPEED, delay: 700 * place };
    });
  }

  function applyRules({ ids, passed, arrived }: Enemies): void {
    for (const { id, waypoint } of passed) {
      if (waypoint.data === 'frost') orders.next({ id, speed: SPEED / 2 });
      if (waypoint.data === 'thaw') orders.next({ id, speed: SPEED });
    }
    for (const index of arrived) {
      game.lives = Math.max(0, game.lives - 1);
      orders.next({ id: ids[index], remove: true });
    }
  }

  const enemies = orders.pipe(
    startWith(nextWave()),
    crowd<number, 'double', Zone>({ gap: 26, clock }),
    tap(applyRules),
    shareReplay({ bufferSize: 1, refCount: true }),
  );

  // Of the enemies in range, the one that is furthest along the road.
  function leaderNear(
    tower: Point,
    { ids, x, y, distance }: Enemies,
  ): number | undefined {
    const inRange = [...ids.keys()].filter(
      (i) => Math.hypot(x[i] - tower.x, y[i] - tower.y) < RANGE,
    );
    return inRange.sort((a, b) => distance[b] - distance[a])[0];
  }

  function shoot(frame: Enemies): Point[][] {
    const beams: Point[][] = [];
    const deaths: Command[] = [];
    for (const tower of sites.filter(({ built }) => built)) {
      const leader = leaderNear(tower, frame);
      if (leader === undefined) continue;
      const id = frame.ids[leader];
      beams.push([tower, { x: frame.x[leader], y: frame.y[leader] }]);
      health[id]--;
      if (health[id] === 0) deaths.push({ id, remove: true });
    }
    game.gold += deaths.length;
    if (deaths.length > 0) orders.next(deaths);
    return beams;
  }

  // Towers fire on every fourth beat, so a beam shows for one.
  const beams = every(100, clock).pipe(
    withLatestFrom(enemies),
    map(([beat, frame]) => (beat % 4 === 0 && game.lives > 0 ? shoot(frame) : [])),
    startWith([]),
  );

  function build(site: { built: boolean }): void {
    if (game.gold < PRICE) return;
    game.gold -= PRICE;
    site.built = true;
  }

  const beetles = $derived(
    $enemies.ids.map((id, i) => {
      const { x, y, heading, speed } = $enemies;
      const pose = { x: x[i], y: y[i], heading: heading[i] };
      return { id, pose, slowed: speed[i] < 0.9 * SPEED };
    }),
  );
  const status = $derived(
    game.lives > 0
      ? `Wave ${game.wave}. Press + to build a tower for ${PRICE} gold.`
      : `Overrun in wave ${game.wave}. Restart to try again.`,
  );
</script>

<Stage
  label="Beetles on a winding road, and towers that slow and shoot them"
  height={330}
>
  <Road path={road} width={30} plain />
  <Trees around={[road, polyline(sites)]} tries={60} />
  <Tower at={FROST} range={71} colour="blue" />
  {#each sites as site (site)}
    {#if site.built}<Tower at={site} range={RANGE} colour="orange" />{/if}
  {/each}
  {#each beetles as { id, pose, slowed } (id)}
    <Beetle {pose} health={health[id]} colour={slowed ? 'blue' : 'red'} />
  {/each}
  {#each $beams as points, i (i)}<Line {points} colour="orange" width={3} />{/each}

  {#snippet overlay()}
    {#each sites as site, i (site)}
      {#if !site.built}
        <Pin
          at={site}
          size={28}
          aria-label="Build on site {i + 1}"
          aria-disabled={game.gold < PRICE}
          style="opacity: {game.gold < PRICE ? 0.45 : 1}"
          onclick={() => build(site)}
        >
          +
        </Pin>
      {/if}
    {/each}
  {/snippet}
</Stage>

<Controls>
  <Button primary disabled={game.lives === 0} onclick={() => orders.next(nextWave())}>
    Next wave
  </Button>
  <Readout label="Lives" value={game.lives} width={2} />
  <Readout label="Gold" value={game.gold} width={2} />
  <Status text={status} />
</Controls>
