import { describe, expect, it } from 'vitest';
import { decodePolyline, readTracks } from 'wayline/formats';
import { expectFault } from '../support/expect.js';

const T0 = '2024-01-15T10:30:00Z';
const T1 = '2024-01-15T10:30:05.250Z';
const POINTS = [
  { lng: -70.5, lat: -33.75, time: Date.parse(T0), elevation: 520 },
  { lng: -70.25, lat: -33.5, time: Date.parse(T1), elevation: 521.5 },
];
const POSITIONS = POINTS.map(({ lng, lat, elevation }) => [lng, lat, elevation]);

const gpx = (body, version = '1/1') =>
  `<gpx xmlns="http://www.topografix.com/GPX/${version}">${body}</gpx>`;
const gpxPoints = (tag) => `
  <${tag} lat="-33.75" lon="-70.5"><ele>520</ele><time>${T0}</time></${tag}>
  <${tag} lon=" -70.25" lat="-33.5"><time> ${T1} </time><ele>521.5</ele>
    <extensions><time>1999-01-01T00:00:00Z</time></extensions></${tag}>`;
const kml = (body) =>
  `<kml xmlns="http://www.opengis.net/kml/2.2" xmlns:gx="http://www.google.com/kml/ext/2.2">${body}</kml>`;
const feature = (type, coordinates, properties = {}) => ({
  type: 'Feature',
  properties,
  geometry: { type, coordinates },
});
const json = JSON.stringify;
const pointsIn = (file, options?) => readTracks(file, options).tracks[0].points;
const summary = ({ tracks, skipped }) => ({
  tracks: tracks.map(({ name, points }) => [name, points.length]),
  skipped: skipped.map(({ what, line }) => [what, line]),
});

describe('the same track', () => {
  it.each([
    ['GPX 1.1', gpx(`<trk><trkseg>${gpxPoints('trkpt')}</trkseg></trk>`)],
    ['a route in GPX 1.0', gpx(`<rte>${gpxPoints('rtept')}</rte>`, '1/0')],
    ['GPX with no zone, which is UTC', gpx(`<rte>${gpxPoints('rtept').replaceAll('Z', '')}</rte>`)],
    [
      'a gx:Track',
      kml(`<Placemark><gx:Track><when>${T0}</when><when>${T1}</when>
        <gx:coord>-70.5 -33.75 520</gx:coord><gx:coord>-70.25 -33.5 521.5</gx:coord></gx:Track></Placemark>`),
    ],
    ['coordTimes', json(feature('LineString', POSITIONS, { coordTimes: [T0, T1] }))],
    [
      'coordinateProperties',
      json(
        feature('MultiLineString', [POSITIONS], { coordinateProperties: { times: [[T0, T1]] } }),
      ),
    ],
    [
      'times in milliseconds',
      json(feature('LineString', POSITIONS, { times: POINTS.map(({ time }) => time) })),
    ],
    [
      'a fourth coordinate in seconds',
      json({
        type: 'LineString',
        coordinates: POSITIONS.map((place, at) => [...place, POINTS[at].time / 1000]),
      }),
    ],
    ['CSV', `time,lat,lon,ele,accel_x\n${T0},-33.75,-70.5,520,0\n${T1},-33.5,-70.25,521.5,0`],
    [
      'a German spreadsheet',
      'Datum;Uhrzeit (UTC);Breite;Länge;Höhe\n15.01.2024;10:30:00;-33,75;-70,5;520\n15.01.2024;10:30:05,25;-33,5;-70,25;521,5',
    ],
    [
      'a logger that packs its dates and spells out hemispheres',
      'UTC DATE,UTC TIME,LATITUDE,N/S,LONGITUDE,E/W,HEIGHT\n20240115,103000,33.75,S,70.5,W,520 m\n20240115,103005.25,33.5,S,70.25,W,521.5 m',
    ],
    [
      'degrees and minutes',
      `when,lat,lon,alt\n${T0},33°45'00"S,70°30'00"W,520\n${T1},33° 30' S,W 70°15',521.5`,
    ],
    ['JSON objects', json(POINTS)],
    [
      "a browser's positions",
      json(
        POINTS.map(({ lng, lat, time, elevation }) => ({
          timestamp: time,
          coords: { latitude: lat, longitude: lng, altitude: elevation, altitudeAccuracy: 3 },
        })),
      ),
    ],
  ])('comes from %s', (_, file) => {
    expect(pointsIn(file)).toStrictEqual(POINTS);
    expect(pointsIn(file, { time: false, elevation: false })).toStrictEqual(
      POINTS.map(({ lng, lat }) => ({ lng, lat })),
    );
  });
});

describe('tracks and skipped', () => {
  it('follow the segments and routes of GPX', () => {
    const file = gpx(`<wpt lat="1" lon="2"><name>Hut</name></wpt>
      <trk><name>Day 1</name><trkseg><trkpt lat="1" lon="2"/></trkseg>
      <trkseg/><trkseg><trkpt lat="1" lon="2"><time/></trkpt><trkpt lat="1" lon="3"/></trkseg></trk>
      <trk/><rte><rtept lat="1" lon="2"><name>A</name></rtept></rte>`);
    expect(summary(readTracks(file))).toEqual({
      tracks: [
        ['Day 1', 1],
        ['Day 1', 2],
        [undefined, 1],
      ],
      skipped: [
        ['<wpt> "Hut"', 1],
        ['<trkseg> "Day 1"', 3],
        ['<trk>', 4],
      ],
    });
  });

  it('follow the placemarks of KML, in any folder', () => {
    const line = '<LineString><coordinates>1,2 3, 4,5\n6,7,</coordinates></LineString>';
    const file =
      kml(`<Folder><name>F</name><Placemark><name><![CDATA[A & B]]></name><MultiGeometry>${line}
      <Point/><Polygon><LinearRing/></Polygon><LineString/></MultiGeometry></Placemark>
      <Placemark><gx:MultiTrack><gx:Track><gx:coord/><gx:coord>1 2</gx:coord></gx:Track></gx:MultiTrack></Placemark></Folder>`);
    expect(pointsIn(file)).toEqual([
      { lng: 1, lat: 2 },
      { lng: 3, lat: 4, elevation: 5 },
      { lng: 6, lat: 7 },
    ]);
    expect(summary(readTracks(file))).toEqual({
      tracks: [
        ['A & B', 3],
        [undefined, 1],
      ],
      skipped: [
        ['<Point> "A & B"', 3],
        ['<Polygon> "A & B"', 3],
        ['<LineString> "A & B"', 3],
        ['<gx:coord>', 4],
      ],
    });
  });

  it('follow the lines of GeoJSON', () => {
    const features = [
      feature('MultiLineString', [POSITIONS, [[1, 2]]], { name: 'A', coordTimes: [T0, null, T1] }),
      feature('Point', [1, 2], { name: 'Hut' }),
      feature('Polygon', [POSITIONS, POSITIONS]),
      feature('LineString', []),
      { type: 'Feature', geometry: null },
    ];
    const result = readTracks(json({ type: 'FeatureCollection', features }));
    expect(
      result.tracks.map(({ name, points }) => [name, ...points.map(({ time }) => time)]),
    ).toEqual([
      ['A', Date.parse(T0), undefined],
      ['A', Date.parse(T1)],
    ]);
    expect(result.skipped.map(({ what }) => what).sort()).toEqual([
      'Feature',
      'LineString',
      'Point "Hut"',
      'Polygon',
    ]);
  });

  it("list a table's other columns, and turn feet into metres", () => {
    const { tracks, skipped } = readTracks('lat,lng,Altitude (ft),pulse\n1,2,1000,90\n1,3,,91');
    expect(tracks[0].points).toStrictEqual([
      { lng: 2, lat: 1, elevation: 304.8 },
      { lng: 3, lat: 1 },
    ]);
    expect(skipped).toMatchObject([{ what: 'column "pulse"' }]);
  });
});

describe('times', () => {
  const table = (times, name = 'time') =>
    `lat,lon,${name}\n${times.map((time) => `1,2,"${time}"`).join('\n')}`;
  const timesIn = (times, options?, name?) =>
    pointsIn(table(times, name), options).map(({ time }) => time);

  it.each([
    '2024-01-15T14:30:00Z',
    '2024-01-15 14:30',
    '2024-01-15T16:00:00.000+01:30',
    '2024-01-15 09:30:00 -0500',
    '2024-01-15 14:30:00+00',
    '2024-01-15 14:30:00 UTC',
    '2024/1/15 2:30:00 PM',
    '20240115T143000Z',
    '20240115143000',
    '2024:01:15 14:30:00',
    '15/01/2024 14:30:00',
    '1/15/2024, 2:30\u202fp.m.',
    '1/15/24 14:30',
    '15.1.2024 14:30',
    '15-Jan-24 14:30',
    '15 January 2024 at 14:30',
    'Jan 15th, 2024 2:30pm',
    'Mon, 15 Jan 2024 14:30:00 GMT',
    'Mon Jan 15 14:30:00 UTC 2024',
    'Mon Jan 15 2024 15:30:00 GMT+0100 (Central European Standard Time)',
    '2024-01-15T15:30+01:00[Europe/Oslo]',
    '1705329000',
    '1705329000000',
    '1705329000000000',
    '1705329000000000000',
    '1.705329e9',
  ])('may be spelt %s', (time) => {
    expect(timesIn([time], { timeZone: 'UTC' })).toEqual([Date.parse('2024-01-15T14:30:00Z')]);
  });

  it.each([
    [
      ['01/02/2024 12:00 AM', '13/02/2024 12:00 PM'],
      { timeZone: 'UTC' },
      ['2024-02-01T00:00Z', '2024-02-13T12:00Z'],
    ],
    [['01/02/2024', '01/13/2024'], {}, ['2024-01-02', '2024-01-13']],
    [['01/02/2024'], { dateOrder: 'mdy' }, ['2024-01-02']],
    [['24/02/01'], { dateOrder: 'ymd' }, ['2024-02-01']],
    [['03/03/2024'], {}, ['2024-03-03']],
    [['2024-07-01 12:00'], { timeZone: '-03:30' }, ['2024-07-01T15:30Z']],
    [['2024-07-01 12:00Z'], { timeZone: 'Asia/Tokyo' }, ['2024-07-01T12:00Z']],
    [
      ['2024-03-10 01:59', '2024-03-10 03:00'],
      { timeZone: 'America/New_York' },
      ['2024-03-10T06:59Z', '2024-03-10T07:00Z'],
    ],
    [
      ['2024-10-27 02:50', '2024-10-27 02:10'],
      { timeZone: 'Europe/Oslo' },
      ['2024-10-27T00:50Z', '2024-10-27T01:10Z'],
    ],
    [['23:59:59', '0:00:01'], {}, ['1970-01-01T23:59:59Z', '1970-01-02T00:00:01Z']],
    [['0', '1.1'], { timeUnit: 's' }, ['1970-01-01T00:00:00Z', '1970-01-01T00:00:01.100Z']],
    [['45306.4375'], { timeUnit: 'serial', timeZone: '+01:00' }, ['2024-01-15T09:30Z']],
  ])('%j are placed with %j', (times, options, expected) => {
    expect(timesIn(times, options)).toEqual(expected.map(Date.parse));
  });

  it("take their unit, zone and order from the column's name", () => {
    expect(timesIn(['0', '2.5'], {}, 'Time (s)')).toEqual([0, 2500]);
    expect(timesIn(['0', '250'], {}, 't_ms')).toEqual([0, 250]);
    expect(timesIn(['01/02/2024 10:00'], {}, 'UTC (mm/dd/yyyy)')).toEqual([
      Date.parse('2024-01-02T10:00Z'),
    ]);
  });

  it('come from the column that says most, or the one asked for', () => {
    const file = `seconds_elapsed,local time,time,lat,lon\n1,2024-01-15 11:30,${T0},1,2`;
    expect(pointsIn(file)[0].time).toBe(Date.parse(T0));
    expect(pointsIn(file, { time: 0, timeUnit: 's' })[0].time).toBe(1000);
  });

  it.each([
    [
      table(['2024-01-15 10:30']),
      /Line 2: The time "2024-01-15 10:30" has no zone. Set the option timeZone/,
    ],
    [table(['01/02/2024 10:30Z']), /Line 2: .* Set the option dateOrder to 'dmy' or 'mdy'/],
    [table(['0', '5']), /Line 3: The time "5" has no unit. Set the option timeUnit/],
    [
      kml('<gx:Track><when>2024-01-15T10:30:00</when><gx:coord>1 2</gx:coord></gx:Track>'),
      /has no zone/,
    ],
    [
      `start,end,lat,lon\n${T0},${T1},1,2`,
      /"start", "end" could each be the time. Choose with the option time/,
    ],
  ])('that are open get a message and an option: %#', (file, message) => {
    expectFault(() => readTracks(file), 'ambiguous-file', message);
  });

  it.each([
    '2023-02-29T10:00Z',
    '2024-01-15T25:00Z',
    '2024-01-15 10:30 CEST',
    '13/13/2024',
    'noon',
  ])('such as %s are refused, with the way out', (time) => {
    expectFault(
      () => timesIn([T0, time]),
      'invalid-file',
      /Line 3: A time must be .* time to false/,
    );
  });
});

describe('faults', () => {
  it.each([
    [gpx('<rte>\n<rtept lat="1"/></rte>'), /Line 2: The longitude must be a number; found nothing/],
    [
      gpx('<rte>\n<rtept lat="1,5" lon="2"/></rte>'),
      /Line 2: The latitude must be a number; found "1,5"/,
    ],
    [
      gpx('<rte>\n<rtept lat="139" lon="35"/></rte>'),
      /Line 2: .* off the globe. Are the two swapped/,
    ],
    [gpx('<trk>\n<trkseg>').slice(0, -6), /Line 2: The XML is broken .* element trkseg/],
    [
      kml('<LineString><coordinates>\n1,2\n3 4</coordinates></LineString>'),
      /Line 3: A position must be/,
    ],
    [
      kml('<LineString><coordinates>1,2,0,3,4,0</coordinates></LineString>'),
      /Line 1: A position must be/,
    ],
    [
      kml(`<gx:Track><when>${T0}</when></gx:Track>`),
      /one <when> for each <gx:coord>; found 1 for 0/,
    ],
    [json(feature('LineString', POSITIONS, { coordTimes: [T0] })), /2 positions but 1 times/],
    [json(feature('LineString', [[500000, 6e6]])), /must be in degrees/],
    [json(feature('LineString', [1, 2])), /A position must be \[longitude, latitude\]; found 1/],
    ['lat,lon\n1,2\n3,x', /Line 3: The longitude must be a number; found "x"/],
  ])('name the line and the cause: %#', (file, message) => {
    expectFault(() => readTracks(file), 'invalid-file', message);
  });

  it.each(['48.1,11.5\n48.2,11.6', 'x,y\n48.1,11.5'])(
    'leave it to the options which is which in %j',
    (file) => {
      expectFault(() => readTracks(file), 'ambiguous-file', /options lng and lat/);
      expect(pointsIn(file, { lat: 0, lng: 1 })[0]).toEqual({ lng: 11.5, lat: 48.1 });
    },
  );

  it('include bad options', () => {
    const read = (options) => () => readTracks('lat,lon\n1,2', options);
    expectFault(read({ timeZone: 'Mars/Gale' }), 'invalid-argument', /timeZone must be 'UTC'/);
    expectFault(read({ timezone: 'UTC' }), 'unknown-option', /Did you mean "timeZone"/);
  });
});

describe('decodePolyline', () => {
  /** By bits, as the format is defined, where the reader uses arithmetic. */
  const encode = (points, scale) => {
    const whole = points.flatMap(({ lng, lat }) =>
      [lat, lng].map((one) => Math.round(one * scale)),
    );
    const steps = whole.map((value, at) => value - (whole[at - 2] ?? 0));
    const digits = (bits) => (bits < 32 ? [bits] : [(bits & 31) | 32, ...digits(bits >> 5)]);
    const codes = steps.flatMap((step) => digits(step < 0 ? ~(step << 1) : step << 1));
    return String.fromCharCode(...codes.map((code) => code + 63));
  };
  const points = [
    { lng: 179.99999, lat: -89.5 },
    { lng: -179.99999, lat: 60.00001 },
    { lng: 0, lat: 0 },
    { lng: 0, lat: 0 },
  ];

  it('reads either precision, latitude first', () => {
    expect(decodePolyline('_ibE_seK_ibE_ibE')).toEqual([
      { lng: 2, lat: 1 },
      { lng: 3, lat: 2 },
    ]);
    expect(decodePolyline(`${encode(points, 1e5)}\n`)).toEqual(points);
    expect(decodePolyline(encode(points, 1e6), { precision: 6 })).toEqual(points);
    expect(decodePolyline('')).toEqual([]);
  });

  it.each([
    ['_ibE', /at position 4; found the end/],
    ['_ibE_se K', /at position 7; found " K"/],
    ['~~~~~~~~~', /the end of a number at position 7/],
    [encode(points, 1e6), /Point 0 .* off the globe.* precision: 6/],
  ])('refuses %j', (text, message) => {
    expectFault(() => decodePolyline(text), 'invalid-file', message);
  });

  it('refuses what is not text, and another precision', () => {
    expectFault(() => decodePolyline(undefined), 'invalid-argument', /text must be/);
    expectFault(() => decodePolyline('', { precision: 7 }), 'invalid-argument', /5 or 6/);
  });
});
