import { Marker, type Map } from 'maplibre-gl';
import { from, takeUntil, type Observable } from 'rxjs';
import type { GeoLine, GeoPose } from 'wayline/geo';

/** Call it once the map has loaded. */
export function addRoute(map: Map, line: GeoLine): void {
  map.addSource('route', { type: 'geojson', data: line.toGeoJson() });
  map.addLayer({ id: 'route', type: 'line', source: 'route' });
}

/** `arrow` is a picture that points north. */
export function addMover(
  map: Map,
  arrow: HTMLElement,
  pose$: Observable<GeoPose>,
): void {
  const marker = new Marker({
    element: arrow,
    rotationAlignment: 'map',
    subpixelPositioning: true,
  });

  const shown$ = pose$.pipe(takeUntil(from(map.once('remove'))));
  shown$.subscribe(({ lng, lat, bearing }) => {
    marker.setLngLat({ lng, lat }).setRotation(bearing);
    if (!arrow.isConnected) marker.addTo(map);
  });
}
