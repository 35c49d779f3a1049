<script lang="ts">
  import { map, of, shareReplay, Subject, switchMap } from 'rxjs';
  import { atTime, playhead, scrub, type Clock } from 'wayline';
  import type { Track } from 'wayline/formats';
  import { geoLine, type GeoLine } from 'wayline/geo';
  import { toStream } from 'wayline/svelte';
  import {
    Controls,
    Dart,
    FileDrop,
    Line,
    Readout,
    Slider,
    Status,
    WorldMap,
  } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const HOUR = 3_600_000;
  const voyage = geoLine([
    { lng: 2.2, lat: 41.3, time: 0 },
    { lng: 5.3, lat: 43.1, time: 12 * HOUR },
    { lng: 5.3, lat: 43.1, time: 18 * HOUR },
    { lng: 6.6, lat: 42.7 },
    { lng: 8.9, lat: 44.3, time: 30 * HOUR },
    { lng: 8.9, lat: 44.3, time: 36 * HOUR },
    { lng: 10.1, lat: 42.4 },
    { lng: 14.2, lat: 40.6, time: 54 * HOUR },
    { lng: 13.4, lat: 38.3, time: 64 * HOUR },
  ]);

  /** A line, and the times that it runs between if it has any. */
  function timed(line: GeoLine): { line: GeoLine; start: number; duration: number } {
    const times = line.waypoints.flatMap(({ time }) => time ?? []);
    const isInOrder = times.every((time, index) => time >= (times[index - 1] ?? time));
    const start = times[0] ?? 0;
    return { line, start, duration: isInOrder ? (times.at(-1) ?? 0) - start : 0 };
  }

  let track = $state.raw(timed(voyage));
  let status = $state('A made-up voyage, with two calls in port.');

  // The playhead runs from 0 to 100 in 20 seconds, whatever the track.
  const seek = new Subject<number>();
  const percent = playhead({
    duration: 100,
    rate: 0.005,
    repeat: 'loop',
    seek,
    clock,
  }).pipe(shareReplay({ bufferSize: 1, refCount: true }));
  const ship = toStream(() => track).pipe(
    switchMap(({ line, start, duration }) => {
      const progress = percent.pipe(map((value) => value / 100));
      const time = progress.pipe(map((share) => start + share * duration));
      return duration > 0
        ? of(line).pipe(atTime(time))
        : of(line).pipe(scrub(progress));
    }),
  );

  /** Shows the longest of the tracks that `readTracks` found in a file. */
  async function open(name: string, tracks: Promise<Track[]>): Promise<void> {
    try {
      const lines = (await tracks).map(({ points }) => geoLine(points));
      if (lines.length === 0) throw new Error('There is no track in it.');
      track = timed(lines.sort((a, b) => b.length - a.length)[0]);
      status = track.duration > 0 ? name : `${name} has no usable times.`;
      seek.next(0);
    } catch (error) {
      status = `${name}: ${(error as Error).message}`;
    }
  }

  const outline = $derived(track.line.toGeoJson().coordinates);
</script>

<FileDrop label="Open a track" onfile={open}>
  <WorldMap label="A recorded track, replayed" around={outline}>
    {#snippet children(project)}
      <Line points={outline.map(project)} colour="blue" />
      <Dart pose={project($ship)} colour="red" size={22} />
    {/snippet}
  </WorldMap>
</FileDrop>

<Controls>
  <Slider
    label="Time"
    bind:value={() => $percent, (value) => seek.next(value)}
    step={0.1}
    unit="%"
  />
  <Readout label="speed" value={$ship.speed * 3.6} digits={1} unit="km/h" width={6} />
  <Status text={status} />
</Controls>
