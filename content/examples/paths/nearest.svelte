<script lang="ts">
  import { map, of, scan, toArray } from 'rxjs';
  import type { Observable } from 'rxjs';
  import { arcLength, offset, parseSvgPath, stepClock } from 'wayline';
  import type { Clock, NearestPoint, Pose } from 'wayline';
  import { Compare, Dart, Dot, Line, Plot, Stage, type Colour } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const track = parseSvgPath(
    'M30 90C30 20 110 30 160 90S290 160 290 90S210 30 160 90S30 160 30 90Z',
  );

  const anywhere = map((player: Pose) => track.nearest(player));
  const tracking = scan(
    (last: NearestPoint, player: Pose) =>
      track.nearest(player, { near: last.distance }),
    track.nearest(track.at(0)),
  );

  // The player keeps well to one side of the line.
  const drive = (
    clock?: Clock,
    repeat?: 'loop',
  ): Observable<Pose & { progress: number }> =>
    of(track).pipe(arcLength({ duration: 10_000, repeat, clock }), offset(-16));

  const player = drive(clock, 'loop');
  const guessed = player.pipe(anywhere);
  const tracked = player.pipe(tracking);

  const guessedLap = drive(stepClock(50)).pipe(anywhere, toArray());
  const trackedLap = drive(stepClock(50)).pipe(tracking, toArray());
</script>

{#snippet figure(found: NearestPoint, lap: NearestPoint[], colour: Colour)}
  <Plot
    label="Distance found"
    values={lap.slice(1, -1).map(({ distance }) => distance)}
    max={track.length}
    cursor={$player.progress}
    {colour}
  />
  <Line path={track} opacity={0.5} />
  <Line path={track.slice(0, found.distance)} {colour} width={4} />
  <Line points={[$player, found]} colour="ink" width={1} />
  <Dot at={found} radius={5} {colour} />
  <Dart pose={$player} size={20} />
{/snippet}

<Compare>
  <Stage
    label="Progress round a figure of eight, which jumps at the crossing"
    caption="Nearest of all"
    verdict="wrong"
    width={320}
    height={260}
  >
    {@render figure($guessed, $guessedLap, 'red')}
  </Stage>
  <Stage
    label="Progress round a figure of eight, steady through the crossing"
    caption="Near the last answer"
    verdict="right"
    width={320}
    height={260}
  >
    {@render figure($tracked, $trackedLap, 'green')}
  </Stage>
</Compare>
