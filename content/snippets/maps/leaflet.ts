import * as L from 'leaflet';
import { fromEvent, takeUntil, type Observable } from 'rxjs';
import type { GeoLine, GeoPose } from 'wayline/geo';

export function addRoute(map: L.Map, line: GeoLine): void {
  L.geoJSON(line.toGeoJson()).addTo(map);
}

/** `arrow` is a picture, 24 pixels square, that points north. */
export function addMover(
  map: L.Map,
  arrow: HTMLElement,
  pose$: Observable<GeoPose>,
): void {
  const icon = L.divIcon({
    html: arrow,
    className: '',
    iconSize: [24, 24],
  });
  const marker = L.marker([0, 0], { icon });

  const shown$ = pose$.pipe(takeUntil(fromEvent(map, 'unload')));
  shown$.subscribe(({ lng, lat, bearing }) => {
    marker.setLatLng({ lng, lat }).addTo(map);
    arrow.style.rotate = `${bearing}deg`;
  });
}
