<script lang="ts">
  import { distinctUntilChanged, map, startWith, switchMap } from 'rxjs';
  import type { Observable } from 'rxjs';
  import { arcLength, parseSvgPath } from 'wayline';
  import type { Clock, NextChoice, Pose } from 'wayline';
  import { Compare, Dart, Dot, every, Line, Stage } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const small = parseSvgPath('M105 165a45 45 0 0 1 0-90a45 45 0 0 1 0 90');
  const large = parseSvgPath('M105 165a72 72 0 0 1 0-144a72 72 0 0 1 0 144');

  // The large loop arrives after a second and a half, and all begins again after eight.
  const paths = every(1500, clock).pipe(
    startWith(0),
    map((count) => (count ? large : small)),
    distinctUntilChanged(),
  );
  const rounds = every(8000, clock).pipe(startWith(0), distinctUntilChanged());
  const latest = rounds.pipe(switchMap(() => paths));

  const travel = (next: NextChoice): Observable<Pose> =>
    rounds.pipe(switchMap(() => paths.pipe(arcLength({ speed: 100, next, clock }))));

  const queued = travel('queue');
  const restarted = travel('restart');
  const continued = travel('continue');
</script>

{#snippet figure(next: NextChoice, pose: Pose, label: string)}
  <Stage {label} caption={next} width={210} height={190}>
    <Line path={small} />
    <Line
      path={large}
      colour="orange"
      width={$latest === large ? 3 : 1}
      dashed={$latest !== large}
    />
    <Dot at={small.at(0)} radius={4} colour="ink" />
    <Dart {pose} size={24} />
  </Stage>
{/snippet}

<Compare>
  {@render figure('queue', $queued, 'A dart that finishes its loop before the new one')}
  {@render figure(
    'restart',
    $restarted,
    'A dart that jumps to the start of the new loop',
  )}
  {@render figure(
    'continue',
    $continued,
    'A dart that joins the new loop part of the way round',
  )}
</Compare>
