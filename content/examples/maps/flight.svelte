<script lang="ts">
  import { of } from 'rxjs';
  import { arcLength, type Clock } from 'wayline';
  import { geoLine } from 'wayline/geo';
  import { Controls, Dart, Dot, Label, Line, Readout, WorldMap } from '$stage';

  const { clock }: { clock?: Clock } = $props();

  const route = geoLine([
    { lng: 139.7, lat: 35.7, data: 'Tokyo' },
    { lng: -118.2, lat: 34, data: 'Los Angeles' },
  ]);
  const plane = of(route).pipe(arcLength({ duration: 9000, repeat: 'loop', clock }));

  const whole = route.toGeoJson().coordinates;
  const flown = $derived(route.slice(0, $plane.distance).toGeoJson().coordinates);
</script>

<WorldMap label="A flight from Tokyo to Los Angeles, over the Pacific" around={whole}>
  {#snippet children(project)}
    <Line points={[project([180, 85]), project([180, -85])]} width={1} />
    <Label at={project([180, 24])} text="180°" dx={6} anchor="start" colour="muted" />
    <Line points={whole.map(project)} dashed />
    <Line points={flown.map(project)} colour="blue" width={3} />
    {#each route.waypoints as city (city.index)}
      <Dot at={project(city)} radius={4} colour="ink" />
      <Label at={project(city)} text={city.data ?? ''} dy={16} />
    {/each}
    <Dart pose={project($plane)} colour="red" />
  {/snippet}
</WorldMap>

<Controls>
  <Readout label="lng" value={$plane.lng} digits={1} width={6} />
  <Readout label="lat" value={$plane.lat} digits={1} width={5} />
  <Readout label="bearing" value={$plane.bearing} />
  <Readout label="distance" value={$plane.distance / 1000} unit="km" width={5} />
</Controls>
