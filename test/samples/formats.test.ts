import { basename } from 'node:path';
import geodesic from 'geographiclib-geodesic';
import { describe, expect, it } from 'vitest';
import { polyline } from 'wayline/core';
import { readPoints, readSvg, readTiled, readTracks } from 'wayline/formats';
import { listSamples, readSample, readTable } from './folder';

const filesIn = (folder) => listSamples().filter((path) => path.startsWith(`${folder}/`));
const gap = (point, [x, y]) => Math.hypot(point.x - x, point.y - y);

/**
 * Chromium measures a tiny quarter circle by one or two chords, well over 1% short. Such a shape
 * must instead match the table to its last digit when it is measured the same way.
 */
function lengthsByChords(path) {
  const stops = [...path.waypoints.map(({ distance }) => distance), path.length];
  const halves = stops.flatMap((stop, at) => (at ? [(stops[at - 1] + stop) / 2, stop] : [stop]));
  return [stops, halves].map((list) => polyline(list.map((stop) => path.at(stop))).length);
}

describe('the SVG samples', () => {
  const table = readTable('svg-shapes');

  it('are the files that the table describes', () => {
    expect(filesIn('svg').map((path) => basename(path))).toEqual(Object.keys(table).sort());
  });

  it.each(filesIn('svg'))('%s has the shapes that Chromium measures', (file) => {
    const { paths } = readSvg(readSample(file));
    const expected = table[basename(file)];
    expect(paths.map(({ tag }) => tag)).toEqual(expected.map(({ tag }) => tag));
    for (const [index, { path }] of paths.entries()) {
      const { tag, start, end, length } = expected[index];
      // The table is rounded, and Chromium works in single precision.
      expect(gap(path.at(0), start), `start of shape ${index}`).toBeLessThan(0.01);
      expect(gap(path.at(path.length), end), `end of shape ${index}`).toBeLessThan(0.01);
      const coarse = tag === 'rect' || tag === 'circle' ? lengthsByChords(path) : [];
      if (coarse.some((chords) => Math.abs(chords - length) < 0.002)) continue;
      expect(Math.abs(path.length / length - 1), `length of shape ${index}`).toBeLessThan(0.01);
    }
  });
});

describe('the Tiled samples', () => {
  const isTemplate = (path) => /\.t[jx]$/.test(path);
  const templates = Object.fromEntries(
    filesIn('tiled')
      .filter(isTemplate)
      .map((path) => [basename(path), readSample(path)]),
  );
  const maps = filesIn('tiled').filter((path) => !isTemplate(path));
  const objectsOf = ({ layers = [], objects = [] }) => [...objects, ...layers.flatMap(objectsOf)];
  const withTemplate = (object) =>
    object.template ? { ...JSON.parse(templates[object.template]).object, ...object } : object;

  it.each(maps)('%s has every object either read or listed as skipped', (file) => {
    const { paths, skipped } = readTiled(readSample(file), { templates });
    const objects = objectsOf(JSON.parse(readSample(file))).map(withTemplate);
    const lines = objects.filter((object) => object.polyline ?? object.polygon);
    expect(lines.length).toBeGreaterThan(0);
    expect(paths.map(({ id, name, closed, points }) => [id, name, closed, points.length])).toEqual(
      lines.map(({ id, name, polygon, polyline }) => [
        id,
        name,
        !!polygon,
        (polygon ?? polyline).length,
      ]),
    );
    const others = skipped.filter(({ what }) => what.startsWith('object '));
    expect(others).toHaveLength(objects.length - lines.length);
  });

  it.each(maps)('%s has lines as long as their projections, however they are turned', (file) => {
    const map = JSON.parse(readSample(file));
    const objects = objectsOf(map).map(withTemplate);
    const squash = map.tilewidth / map.tileheight / 2;
    const project = ({ x, y }) =>
      map.orientation === 'isometric' ? { x: (x - y) * squash, y: (x + y) / 2 } : { x, y };
    for (const { id, closed, path } of readTiled(readSample(file), { templates }).paths) {
      const object = objects.find((one) => one.id === id);
      const stored = (object.polygon ?? object.polyline).map(project);
      expect(path.length).toBeCloseTo(polyline(stored, { closed }).length, 6);
    }
  });

  it('use every template in the folder', () => {
    const reasons = maps
      .flatMap((file) => readTiled(readSample(file)).skipped)
      .map((one) => one.reason);
    for (const name of Object.keys(templates)) expect(reasons.join()).toContain(`"${name}"`);
  });
});

describe('the point lists', () => {
  const notes = readSample('README.md').toString().split('\n');

  it.each(filesIn('csv'))('%s has the points that the README gives', (file) => {
    const note = notes.find((line) => line.includes(file));
    const { points, columns } = readPoints(readSample(file));
    expect(points).toHaveLength(Number(/(\d+) [a-z ]*points/.exec(note)[1]));

    const [, x = 1, y = 2] = /columns (\d+) and (\d+)/.exec(note) ?? [];
    expect([columns.x.index, columns.y.index]).toEqual([x - 1, y - 1]);
    const length = /(?:length|about) (\d+\.(\d+))/.exec(note);
    if (length) expect(polyline(points).length).toBeCloseTo(Number(length[1]), length[2].length);
  });
});

describe('the tracks', () => {
  const notes = readSample('README.md').toString().split('\n');
  const metres = (from, to) =>
    geodesic.Geodesic.WGS84.Inverse(from.lat, from.lng, to.lat, to.lng).s12;

  it.each(filesIn('geo'))('%s has the points and the length that the README gives', (file) => {
    const note = notes.find((line) => line.includes(file));
    const { tracks } = readTracks(readSample(file));
    const legs = tracks.flatMap(({ points }) =>
      points.slice(1).map((to, at) => metres(points[at], to)),
    );
    const length = Number(/([\d,]+\.\d+) m/.exec(note)[1].replace(',', ''));
    expect(legs.reduce((sum, leg) => sum + leg)).toBeCloseTo(length, 2);
    const count = /(\d+) points/.exec(note);
    if (count) expect(tracks.flatMap(({ points }) => points)).toHaveLength(Number(count[1]));
  });

  it.each(filesIn('geo').filter((file) => file.endsWith('.gpx')))(
    '%s has every waypoint, segment and time accounted for',
    (file) => {
      const text = readSample(file).toString();
      const { tracks, skipped } = readTracks(text);
      expect(tracks.length + skipped.length).toBe(text.match(/<(wpt|trkseg|rte)\b/g).length);
      const written = [...text.matchAll(/<(trkpt|rtept)[^]*?<\/\1>/g)].map(
        ([point]) => /<time>(.*)</.exec(point)?.[1],
      );
      expect(tracks.flatMap(({ points }) => points.map(({ time }) => time))).toEqual(
        written.map((time) => time && Date.parse(time)),
      );
    },
  );
});
