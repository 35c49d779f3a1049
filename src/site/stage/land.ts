import type { FeatureCollection, MultiPolygon } from 'geojson';
import type { Point } from 'wayline';
import atlasUrl from 'world-atlas/land-110m.json?url';

type Ring = number[][];

/** Mercator's map has no poles, so it is cut off here, as web maps are. */
const FURTHEST_LATITUDE = 85;
const DEGREE = Math.PI / 180;

/** Mercator's projection, in degrees of longitude, with north up. It keeps headings true. */
export function mercator(lng: number, lat: number): Point {
  const shown = Math.min(Math.max(lat, -FURTHEST_LATITUDE), FURTHEST_LATITUDE);
  return { x: lng, y: -Math.asinh(Math.tan(shown * DEGREE)) / DEGREE };
}

/** Loads Natural Earth's coastlines, as SVG path data in the units of `mercator`. */
export async function loadLand(): Promise<string> {
  const [atlas, { feature }] = await Promise.all([loadAtlas(), import('topojson-client')]);
  const topology = atlas as Parameters<typeof feature>[0];
  const land = feature(topology, topology.objects.land) as FeatureCollection<MultiPolygon>;
  return land.features
    .flatMap(({ geometry }) => geometry.coordinates.flat())
    .map(outline)
    .join('');
}

async function loadAtlas(): Promise<unknown> {
  // The playground's frame may fetch nothing, and has the file in its address.
  const [, inlined] = atlasUrl.split(';base64,');
  if (inlined) return JSON.parse(atob(inlined));
  const response = await fetch(atlasUrl);
  return response.json();
}

function outline(ring: Ring): string {
  let previous = ring[0][0];
  const points = ring.map(([lng, lat]) => {
    // A coast that crosses the antimeridian runs on.
    previous = lng + 360 * Math.round((previous - lng) / 360);
    return mercator(previous, lat);
  });
  const circlesThePole = Math.abs(previous - ring[0][0]) > 180;
  if (circlesThePole) points.push(mercator(previous, -90), mercator(ring[0][0], -90));
  return `M${points.map(({ x, y }) => `${x.toFixed(2)} ${y.toFixed(2)}`).join(' ')}Z`;
}
