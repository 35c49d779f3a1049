<script lang="ts">
  import { of, scan, shareReplay, startWith, withLatestFrom } from 'rxjs';
  import { arcLength, catmullRom, frameClock, lerpAngle } from 'wayline';
  import type { Clock, Pose, TravelPose } from 'wayline';
  import { toStream } from 'wayline/svelte';
  import { Controls, Handle, Line, Readout, Slider, Stage, Trees } from '$stage';

  const { clock = frameClock() }: { clock?: Clock } = $props();

  const HALF_GAUGE = 21;
  const LINK = 8;
  let speed = $state(60);
  let target = $state({ x: 400, y: 190 });

  const path = catmullRom(
    [
      { x: 150, y: 75 },
      { x: 320, y: 105 },
      { x: 500, y: 65 },
      { x: 565, y: 190 },
      { x: 450, y: 295 },
      { x: 270, y: 255 },
      { x: 95, y: 255 },
    ],
    { closed: true },
  );

  const hull = of(path).pipe(
    arcLength({ speed: toStream(() => speed), repeat: 'loop', wheelbase: 44, clock }),
    shareReplay({ bufferSize: 1, refCount: true }),
  );

  // How far each track has run. In a turn, the outer one gains what the inner one loses.
  const tracks = hull.pipe(
    scan(
      ({ left, right, last }, pose: TravelPose) => {
        const step = pose.travelled - (last ?? pose).travelled;
        const swing = pose.heading - (last ?? pose).heading;
        const gain = HALF_GAUGE * Math.atan2(Math.sin(swing), Math.cos(swing));
        return { left: left + step + gain, right: right + step - gain, last: pose };
      },
      { left: 0, right: 0, last: undefined as TravelPose | undefined },
    ),
  );

  const bearingFrom = ({ x, y }: Pose): number =>
    Math.atan2(target.y - y, target.x - x);
  const firstAim = bearingFrom(path.at(0));
  const aim = clock.pipe(
    withLatestFrom(hull),
    scan(
      (aim, [ms, pose]) => lerpAngle(aim, bearingFrom(pose), 1 - Math.exp(-ms / 180)),
      firstAim,
    ),
    startWith(firstAim),
  );

  const degrees = (radians: number): number => (radians * 180) / Math.PI;
</script>

{#snippet track(y: number, run: number)}
  <rect x="-35" y={y - 7} width="70" height="14" rx="4" fill="#262b28" />
  <path
    d="M-33 {y}H33"
    stroke="#79817a"
    stroke-width="12"
    stroke-dasharray="2.5 {LINK - 2.5}"
    stroke-dashoffset={-run % LINK}
  />
{/snippet}

<Stage
  label="A tank following a dirt track while its turret stays on a target"
  height={360}
>
  <g fill="none" stroke="#b08d57">
    <path d={path.toSvg()} stroke-width="78" opacity="0.16" />
    <path d={path.toSvg()} stroke-width="56" opacity="0.3" />
  </g>
  <Trees around={path} tries={46} />
  <Line points={[$hull, target]} colour="red" width={1} dashed opacity={0.6} />

  <g transform="translate({$hull.x} {$hull.y})">
    <rect
      x="-36"
      y="-28"
      width="72"
      height="56"
      rx="8"
      opacity="0.2"
      transform="translate(3 4) rotate({degrees($hull.heading)})"
    />
    <g data-hull transform="rotate({degrees($hull.heading)})">
      {@render track(-HALF_GAUGE, $tracks.left)}
      {@render track(HALF_GAUGE, $tracks.right)}
      <path d="M-31-16H25l8 6v20l-8 6H-31z" fill="#66803f" stroke="#34431f" />
      <path d="M21-16h4l8 6v20l-8 6h-4z" fill="#7f9b51" />
      <path d="M-27-9v18m3.5-18v18" stroke="#34431f" stroke-width="1.5" />
      <path
        d="M29-9v3m0 12v3"
        stroke="#ffe9a3"
        stroke-width="3"
        stroke-linecap="round"
      />
    </g>
    <g data-turret transform="rotate({degrees($aim)})" stroke="#34431f">
      <path d="M12-2.5H48v5H12z" fill="#55693a" />
      <rect x="45" y="-4" width="9" height="8" rx="1.5" fill="#46572f" />
      <rect x="10" y="-6" width="9" height="12" rx="2" fill="#55693a" />
      <path d="M-17-8-8-14H5l9 7V7l-9 7H-8l-9-6z" fill="#8fac5c" />
      <circle cx="-5" cy="-4" r="5" fill="#66803f" />
      <path d="M-8 7H4" stroke="#f3efd8" stroke-width="2.5" />
    </g>
  </g>

  <g
    transform="translate({target.x} {target.y})"
    fill="none"
    stroke="var(--red)"
    stroke-width="2"
  >
    <circle r="18" />
    <path d="M-25 0h11m28 0h11M0-25v11m0 28v11" />
  </g>
  <Handle bind:at={target} label="Target" colour="red" />
</Stage>

<Controls>
  <Slider label="Speed" bind:value={speed} max={140} step={5} />
  <Readout label="left track" value={$tracks.left} />
  <Readout label="right track" value={$tracks.right} />
</Controls>
