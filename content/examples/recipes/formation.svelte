<script lang="ts">
  import {
    combineLatest,
    distinctUntilChanged,
    map,
    of,
    startWith,
    switchMap,
  } from 'rxjs';
  import {
    arcLength,
    hermite,
    joinPaths,
    lerpAngle,
    parseSvgPath,
    polyline,
  } from 'wayline';
  import type { Clock, Path, Point, TravelPose } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { Controls, every, Line, Slider, Stage, Toggle } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const SPACING = 44;
  const DOWN = Math.PI / 2;
  const PAINTS = ['#ff6b81', '#ffcb3d', '#5ad1ff'];
  let speed = $state(240);
  let showPaths = $state(true);

  const swoop = parseSvgPath('M-30 60C60 90 250 150 250 255a66 66 0 0 1-132 0');
  const entry = swoop.at(0);
  const exit = swoop.at(swoop.length);

  /** Waits its turn off screen, flies the swoop, and peels off to its slot. */
  function flightTo(slot: Point, place: number): Path {
    const queue = polyline([[entry.x - place * SPACING, entry.y], entry]);
    const peel = hermite([
      { ...exit, vx: 220 * Math.cos(exit.heading), vy: 220 * Math.sin(exit.heading) },
      { ...slot, vx: 40, vy: -160 },
    ]);
    return joinPaths([queue, swoop, peel]);
  }

  // The far slots fill first, so that no ship flies through a parked one.
  const ships = Array.from({ length: 9 }, (_, place) => {
    const row = Math.floor(place / 3);
    const left = flightTo({ x: 296 - 48 * (place % 3), y: 40 + 40 * row }, place);
    const right = left.transform([-1, 0, 0, 1, 640, 0]);
    return [left, right].map((path) => ({ path, paint: PAINTS[row] }));
  }).flat();

  /** Turns a ship to face the player over the last stretch of its flight. */
  function settle(pose: TravelPose, path: Path): TravelPose {
    const turned = Math.max(0, 1 - (path.length - pose.distance) / 36);
    return { ...pose, heading: lerpAngle(pose.heading, DOWN, turned) };
  }

  const speeds = toStream(() => speed);
  const waves = every(7000, clock).pipe(startWith(0), distinctUntilChanged());
  const fleet = waves.pipe(
    switchMap((wave) =>
      combineLatest(
        ships.map(({ path }) =>
          of(path).pipe(
            // The first wave is already under way as the page opens.
            arcLength({ speed: speeds, from: wave ? 0 : 480, clock }),
            map((pose) => settle(pose, path)),
          ),
        ),
      ),
    ),
  );
</script>

<Stage
  label="Two files of ships swooping in and taking their places in a formation"
  height={380}
>
  <rect width="640" height="380" fill="#0d1330" />
  {#each { length: 90 }, i (i)}
    <circle
      cx={(i * i * 37 + i * 211) % 640}
      cy={(i * i * 17 + i * 89) % 379}
      r={0.5 + (i % 3) * 0.35}
      fill="#fff"
      opacity={0.25 + (i % 4) * 0.15}
    />
  {/each}
  <circle cx="560" cy="470" r="190" fill="#2b3f8f" opacity="0.25" />
  <circle cx="560" cy="470" r="178" fill="#1b2a66" />
  <path
    d="M450 352q80-24 190 2M495 322q60-12 125 2"
    fill="none"
    stroke="#26388a"
    stroke-width="9"
    stroke-linecap="round"
  />
  {#if showPaths}
    <g opacity="0.4">
      {#each ships as { path }, i (i)}<Line {path} colour="blue" width={0.8} />{/each}
    </g>
  {/if}

  {#each $fleet as { x, y, heading, arrived }, i (i)}
    <g data-ship transform="translate({x} {y}) rotate({(heading * 180) / Math.PI})">
      {#if !arrived}
        <path d="M-10-3.5-27 0-10 3.5z" fill="#ff9a3d" opacity="0.8" />
        <path d="M-10-2-19 0-10 2z" fill="#fff4c9" />
      {/if}
      <path
        d="M3-3-3-10 9-13-6-16-12-9-8 0-12 9-6 16 9 13-3 10 3 3z"
        fill={ships[i].paint}
      />
      <path d="M-8 0-12 9-6 16 9 13-3 10 3 3z" opacity="0.22" />
      <path d="M16 0Q6-7-11-4V4Q6 7 16 0" fill="#eef1ff" />
      <ellipse cx="4" rx="4.5" ry="2.2" fill="#232c5c" />
    </g>
  {/each}

  <g transform="translate(320 348)">
    <path d="M-3 12 0 23 3 12z" fill="#7fe9ff" />
    <path d="M0-6 14 5V-4h3v17L0 9-17 13V-4h3v9z" fill="#4fd6a4" />
    <path d="M0-19Q8-4 5 13H-5Q-8-4 0-19" fill="#eef1ff" />
    <ellipse cy="-3" rx="2.4" ry="5" fill="#232c5c" />
  </g>
</Stage>

<Controls>
  <Slider label="Speed" bind:value={speed} min={160} max={420} step={10} />
  <Toggle label="Show paths" bind:checked={showPaths} />
</Controls>
