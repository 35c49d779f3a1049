import { childrenNamed, textOf, type Element } from '../text/xml.js';
import { showNamed, type TrackList } from './track-list.js';
import type { TrackPoint, TracksContents } from './types.js';

/** Each segment and each route of GPX 1.0 or 1.1. */
export function readGpx(root: Element, list: TrackList): TracksContents {
  const pointOf = (element: Element): TrackPoint => {
    const { attributes, line } = element;
    const [time] = childrenNamed(element, 'time');
    const elevation = textOf(element, 'ele');
    return list.point({ lng: attributes.lon, lat: attributes.lat, elevation, time, line });
  };
  const addLine = (element: Element, name: string | undefined): void => {
    const points = childrenNamed(element, 'trkpt', 'rtept').map(pointOf);
    list.add({ name, points }, showNamed(element.name, name), element.line);
  };

  for (const element of childrenNamed(root, 'wpt', 'rte', 'trk')) {
    const name = textOf(element, 'name');
    if (element.name === 'wpt') {
      const reason = 'It is a loose waypoint, not part of a track.';
      list.skip({ what: showNamed('wpt', name), reason, line: element.line });
      continue;
    }
    const segments = childrenNamed(element, 'trkseg');
    const hasOwnPoints = element.children.some((child) => child.name === 'trkpt');
    if (hasOwnPoints || !segments.length) addLine(element, name);
    for (const segment of segments) addLine(segment, name);
  }
  // The specification has every time in UTC.
  return list.contents({ timeZone: 'UTC' });
}
