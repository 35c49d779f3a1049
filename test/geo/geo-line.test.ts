import { describe, expect, it } from 'vitest';
import { geoLine } from 'wayline/geo';
import { expectFault, expectNear } from '../support/expect.js';
import { seeded } from '../support/random.js';
import { apart, chord, forwardOf, inSpace, slide } from './oracle.js';
import { pairs } from './pairs.js';

const line = (text, options?) => geoLine(pairs(text), options);
const EQUATOR = 2 * Math.PI * 6378137;
const world = line('0 0, 120 0, -120 0', { closed: true });

describe('geoLine', () => {
  it('measures New York to London, and sets off north of east', () => {
    const flight = line('-73.8 40.6, -0.5 51.6');
    expectNear([flight.length, flight.at(0).bearing], [5551759.4, 51.199], 5e-4);
  });

  it('runs on past the antimeridian', () => {
    const flight = line('139.7 35.7, -118.2 34');
    expectNear(flight.length, 8839939.682, 5e-4);
    expectNear(flight.at(flight.length / 2), { lng: 191.479582, lat: 47.976607 }, 5e-7);
    expect(flight.at(flight.length)).toMatchObject({ lng: 241.8, lat: 34 });
    expect(line('-170 0, 170 0').waypoints[1].lng).toBe(-190);
  });

  it.each([180, -180])('goes over the pole to longitude %d, without a turn', (lng) => {
    const polar = line(`0 80, ${lng} 80`);
    const [before, on, after] = [-1, 0, 1].map((step) => polar.at(polar.length / 2 + step));
    expectNear(polar.length, 2233651.715, 5e-4);
    expectNear([before, on, after], [{ lng: 0, bearing: 0 }, { lat: 90 }, { lng, bearing: 180 }]);
    expectNear(polar.geometry.turnBetween(before, after), 0);
    expectNear(polar.geometry.turnBetween(before, on), 0);
  });

  it('is within a millimetre of a bead that slides over the ellipsoid', () => {
    const random = seeded(7);
    const anywhere = () => `${random() * 360 - 180} ${random() * 180 - 90}`;
    const hard = ['0 0, 180 0', '10 30, -170 -30', '0 0, 179.7 0.1', '5 90, 70 -90', '0 80, 50 90'];
    const others = Array.from({ length: 15 }, () => `${anywhere()}, ${anywhere()}`);
    for (const text of [...hard, ...others]) {
      const leg = line(text);
      for (const distance of [leg.length * random(), leg.length]) {
        const { position, forward } = slide(leg.at(0), distance);
        expect(apart(inSpace(leg.at(distance)), position), text).toBeLessThan(0.001);
        expect(apart(forwardOf(leg.at(distance)), forward), text).toBeLessThan(1e-9);
      }
    }
  });

  it('gives x, y and heading for a north-up screen', () => {
    expectNear(line('10 20, 10 21').at(0), { x: 10, y: -20, heading: -Math.PI / 2, bearing: 0 });
    expectNear(line('10 0, 9 0').at(0), { heading: Math.PI, bearing: 270 });
  });

  it('takes no direction from a repeated point', () => {
    const north = line('0 0, 0 0, 0 1, 360 1, 0 2, 0 2');
    expect(north.waypoints.map(({ distance }) => north.at(distance).bearing)).toEqual([
      0, 0, 0, 0, 0, 0,
    ]);
    const polar = line('0 80, 0 90, 70 90');
    expect(apart(forwardOf(polar.at(polar.length)), [-1, 0, 0])).toBeLessThan(1e-9);
  });

  it.each([false, true])('stands on one point, with closed %s', (closed) => {
    const dot = line('5 6', { closed });
    expect([dot.length, dot.at(9)]).toEqual([
      0,
      { x: 5, y: -6, heading: 0, lng: 5, lat: 6, bearing: 90 },
    ]);
    expect(dot.slice(0).toGeoJson().coordinates).toEqual(pairs('5 6, 5 6'));
  });

  it('gains a turn of longitude on each lap of the world, and none on a local loop', () => {
    expectNear(world.length, EQUATOR, 1e-6);
    const laps = [-0.25, 0, 1, 2.5].map((lap) => world.at(lap * EQUATOR).lng);
    expectNear(laps, [-90, 0, 360, 900]);
    const local = line('179 0, -179 0, 180 1', { closed: true });
    expectNear(local.at(3 * local.length + 5), local.at(5));
  });

  it('keeps the time, elevation and data of a point', () => {
    const [first, second] = geoLine([
      { lng: 1, lat: 2, time: new Date(0), data: 'a' },
      [1, 3, 40],
    ]).waypoints;
    const place = { x: 1, y: -2, lng: 1, lat: 2 };
    expect(first).toStrictEqual({ ...place, index: 0, distance: 0, time: 0, data: 'a' });
    expect(second.elevation).toBe(40);
  });
});

describe('the input of geoLine', () => {
  const coordinates = pairs('170 1, 180 2, -170 3');
  const geometry = { type: 'LineString', coordinates };
  const feature = { type: 'Feature', geometry };
  const pin = { type: 'Feature', geometry: { type: 'Point', coordinates: [0, 0] } };

  it.each([
    ['lon', coordinates.map(([lon, lat]) => ({ lon, lat }))],
    ['long', coordinates.map(([long, lat]) => ({ long, lat }))],
    ['longitude', coordinates.map(([longitude, latitude]) => ({ longitude, latitude }))],
    ['coords', coordinates.map(([longitude, latitude]) => ({ coords: { longitude, latitude } }))],
    ['a LineString', geometry],
    ['a Feature', feature],
    ['a collection', { type: 'FeatureCollection', features: [pin, feature] }],
    [
      'a line cut at the antimeridian',
      { type: 'MultiLineString', coordinates: [pairs('170 1, 180 2'), pairs('-180 2, -170 3')] },
    ],
  ])('may have %s', (_, input) => {
    expect(geoLine(input).waypoints).toEqual(geoLine(coordinates).waypoints);
  });

  it('is closed if it is a Polygon', () => {
    const ring = geoLine({ type: 'Polygon', coordinates: [[...coordinates, coordinates[0]]] });
    const { length, waypoints } = geoLine(coordinates, { closed: true });
    expect(ring).toMatchObject({ closed: true, length, waypoints });
  });

  it.each([
    [pairs('0 0, 35.7 139.7'), /points\[1\]\.lat .* 139\.7.*swapped/],
    [[{ x: 1, y: 2 }], /points\[0\] must be \[lng, lat\]/],
    [[{ lng: 1, lat: '2' }], /points\[0\]\.lat/],
    [[{ lng: 1, lat: 2, time: 'noon' }], /points\[0\]\.time/],
    [[[NaN, 0]], /points\[0\]\.lng/],
    [[], /1 or more/],
    ['0,0', /array of points, or GeoJSON/],
    [pin, /one line; found 0/],
    [{ type: 'LineString' }, /coordinates must be an array/],
    [{ type: 'FeatureCollection', features: [feature, structuredClone(feature)] }, /readTracks/],
    [{ type: 'MultiLineString', coordinates: [coordinates, coordinates] }, /found 2/],
  ])('is refused if it has no meaning: %j', (input, message) => {
    expectFault(() => geoLine(input), 'invalid-argument', message);
  });
});

describe('drawing and cutting a geo line', () => {
  const route = line('170 10, -170 20, -170 20, -160 -5');
  const loop = line('170 10, -170 20, -160 -5', { closed: true });

  it('samples at equal distances', () => {
    const lngs = world.sample({ count: 5 }).map(({ lng }) => lng);
    expectNear(lngs, [0, 90, 180, 270, 360]);
  });

  it('draws every waypoint, and no step longer than the spacing', () => {
    const { coordinates } = route.toGeoJson({ spacing: 1e5 });
    expect(coordinates).toEqual(expect.arrayContaining(pairs('170 10, 190 20, 200 -5')));
    const places = coordinates.map(([lng, lat]) => ({ lng, lat }));
    const steps = places.slice(1).map((place, index) => chord(place, places[index]));
    expect(Math.max(...steps)).toBeLessThan(1e5);
    expectFault(() => route.toGeoJson({ spacing: 1e-3 }), 'limit-exceeded', /spacing/);
  });

  it.each([
    [route, 0.1, 0.9],
    [route, 1, 0],
    [route, 0.3, 0.3],
    [loop, 0.75, 1.6],
    [loop, 1, 0],
    [world, 2.1, 1.2],
    [world, -0.4, 0.6],
    [line('0 0, 180 0'), 1, 0],
  ])('cuts a stretch that lies on the whole: case %#', (whole, from, to) => {
    const part = whole.slice(from * whole.length, to * whole.length);
    expectNear(part.length, Math.abs(to - from) * whole.length, 1e-6);
    for (const share of [0.01, 0.37, 0.71, 0.99]) {
      const { lng, lat, bearing } = whole.at((from + (to - from) * share) * whole.length);
      const facing = from > to ? (bearing + 180) % 360 : bearing;
      expectNear(part.at(share * part.length), { lng, lat, bearing: facing });
    }
  });

  it('clamps a cut to an open line, and refuses more than a lap of a closed one', () => {
    expect(route.slice(-5, '200%').waypoints).toEqual(route.waypoints);
    expectFault(() => loop.slice(0, '150%'), 'invalid-argument', /one lap/);
  });
});
