import { describe, expect, it } from 'vitest';
import { readPoints } from 'wayline/formats';
import { expectFault } from '../support/expect.js';

const pairs = (file, options?) => readPoints(file, options).points.map(({ x, y }) => [x, y]);
const POINTS = [
  [1.5, -2],
  [1300, 0.25],
];

describe('the same points', () => {
  it.each([
    ['no header', '1.5,-2\n1300,0.25'],
    ['a header', 'x,y\n1.5,-2\n1300,0.25\n'],
    ['tabs', 'X\tY\n1.5\t-2\n1300\t.25'],
    ['bars', 'x|y\n1.5|-2\n1.3e3|+0.25'],
    ['aligned columns', '   1.5   -2.00  7\n1300.0 \t 0.25  9 '],
    ['padding round commas', 'x , y\n1.5 , -2\n1300 , 0.25'],
    ['old Mac line endings', 'x,y\r1.5,-2\r1300,0.25\r'],
    ['empty rows', '\n,\nx,y\r\n\r\n1.5,-2\r\n,\r\n1300,0.25\r\n,'],
    ['semicolons and decimal commas', 'x;y\n1,5;-2\n1300;0,25'],
    ['spaces and decimal commas', '1,5 -2\n1300 0,25'],
    ['quoted decimal commas', '"1,5","-2"\n"1300", "0,25"'],
    ['thousands', 'x;y\n1,5;−2\n1.300;0,25'],
    ['thousands set apart by spaces', 'x;y\n1,5;-2\n1\u202f300;0,25'],
    ["Excel's hint", 'sep=;\nx;y\n1,5;-2\n1300;0,25'],
    ['columns in another order', 'name,Y (mm),t,X (mm)\nA,-2,0,1.5\nB,0.25,1,1300'],
    ['other columns named after x', 'x_vel,y_vel,posX,posY\n0,0,1.5,-2\n0,0,1300,0.25'],
    ['latitude first', 'lat,lon\n-2,1.5\n0.25,1300'],
    ['two columns of numbers with other names', 'Ort;Ost;Nord\nA;1,5;-2\nB;1300;0,25'],
    ['x and z', 'z,x\n-2,1.5\n0.25,1300'],
    ['names first and no header', 'Old Town,1.5,-2\nGate 3,1300,0.25'],
    ['a header in a comment', '# 3 laps\n# s_m; x_m; y_m\n0; 1.5; -2\n1; 1300; 0.25'],
    ['a header in a comment, with spaces', '# t y x\n0 -2 1.5\n1 0.25 1300'],
    ['a first column called #', '#,x,y\n1,1.5,-2\n2,1300,0.25'],
    ['a comment that only mentions x and y', '# y and x are in m\n1.5 -2\n1300 0.25'],
    ['a title with numbers', 'Track,2024,12,final\n\nx,y\n1.5,-2\n1300,0.25'],
    ['a title with numbers and no header', 'Lap 3 of 12\n1.5 -2\n1300 0.25'],
    ['units in a header with spaces', 't [s] y [m] x (m)\n0 -2 1.5\n1 0.25 1300'],
    ['a title of two words', 'Lap 1\n1.5 -2\n1300 0.25'],
    ['a title in brackets', '[Track]\n1.5,-2\n1300,0.25'],
    ['a count first', '2\n1.5 -2\n1300 0.25'],
    ['a row of units', 'x,y\nm,m\n1.5,-2\n1300,0.25'],
    ['a repeated header', 'x,y\n1.5,-2\nx,y\n1300,0.25'],
    ['a total and a footer', 'n,x,y\nA,1.5,-2\nB,1300,0.25\nTotal,1301.5,-1.75\nExported today'],
    ['remarks after the numbers', '1.5 -2 # start\n1300 0.25'],
    ['quoted commas, quotes and line breaks', 'n,x,y\n"a,\n""b""",1.5,-2\n5" pipe,1300,0.25'],
    ['padding with NUL', 'n,x,y\nA\0\0\0,1.5,-2\nB\0,1300,0.25\0\0'],
    ['JSON pairs', '[[1.5, -2, 9], [1300, 0.25, 9]]'],
    ['JSON objects', '[{ "y": -2, "x": 1.5 }, { "x": "1300", "y": 0.25, "z": 1 }]'],
    ['JSON rows under a header', '[["y", "x"], [-2, 1.5], [0.25, 1300]]'],
    ['JSON columns', '{ "x": [1.5, 1300], "y": [-2, 0.25] }'],
    [
      'a GeoJSON line',
      '{ "type": "Feature", "geometry": { "coordinates": [[1.5, -2], [1300, 0.25]] } }',
    ],
    [
      'a nested position',
      '[{"id":1,"t":0,"position":{"x":1.5,"y":-2}},{"id":2,"t":1,"position":{"y":0.25,"x":1300}}]',
    ],
    ['a position as a list', '[{"n":1,"w":7,"pos":[1.5,-2,0]},{"n":2,"w":7,"pos":[1300,0.25,0]}]'],
    ['a latitude first in a list', '[{"t":0,"latLng":[-2,1.5]},{"t":1,"latLng":[0.25,1300]}]'],
    [
      'a position beside a velocity',
      '[{"vel":{"x":0,"y":0},"pose":{"p":{"x":1.5,"y":-2}}},{"pose":{"p":{"x":1300,"y":0.25}}}]',
    ],
    ['one line inside a list', '[{"width":3,"colour":7,"points":[[1.5,-2],[1300,0.25]]}]'],
    [
      'the columns of a data frame',
      '{"columns":["t","x","y"],"index":[0,1],"data":[[0.5,1.5,-2],[1,1300,0.25]]}',
    ],
    [
      'the fields of a query',
      '{"fields":[{"name":"y"},{"name":"x"}],"rows":[[-2,1.5],[0.25,1300]]}',
    ],
    ['short names in a comment', '# time,px,py\n0.0,1.5,-2\n0.5,1300,0.25'],
    ['a labelled header with its own delimiter', '# Columns: t,x,y\n0.5 1.5 -2\n0.7 1300 0.25'],
    ['an accelerometer', 'time,lat,lon,accel_x,accel_y\n0,-2,1.5,0.01,0.02\n1,0.25,1300,0,0'],
    ['an accelerometer told by its unit', 'X (m/s²),Y (m/s²),Lat,Long\n0,0,-2,1.5\n0,0,0.25,1300'],
    [
      'a sideways acceleration',
      'lat_accel,long_accel,latitude,longitude\n0,0,-2,1.5\n0,0,0.25,1300',
    ],
    ["R's row numbers", 'X,lat,lon\n1,-2,1.5\n2,0.25,1300'],
    ['names run together', 'GPSLatitude,GPSLongitude\n-2,1.5\n0.25,1300'],
    ['names in Spanish', 'latitud,longitud\n-2,1.5\n0.25,1300'],
    ['north before east', 'North (m),East (m)\n-2,1.5\n0.25,1300'],
    ["a surveyor's columns", 'P,N,E,Z\n1,-2,1.5,9\n2,0.25,1300,9'],
    ['a column of text named like one', 'Long name,lat,long\nA,-2,1.5\nB,0.25,1300'],
    ['a row for each axis', 'x,1.5,1300\ny,-2,0.25'],
    ['a row for each axis and for time', 'Lap 1\nt;0;1\nY (m);-2;0,25\nX (m);1,5;1300'],
    ['a JSON row for each axis', '[["x",1.5,1300],["y",-2,0.25]]'],
    ['spaces after quotes', '"x" ,"y" \n"1.5" , "-2" \n"1300","0.25"\t'],
    ['spaces around quotes between tabs', 'x\ty\n "1.5" \t"-2" \n1300\t0.25'],
    ['one quote in a comment', '# a,"5 inch\n1.5,-2\n1300,0.25'],
    ['quotes in two comments', '# track "A\n1.5 -2\n1300 0.25\n# end of A"'],
    ['a comment mark inside quotes', 'n,x,y\n"a\n# b",1.5,-2\nc,1300,0.25'],
    ['a minimum and a maximum', 'n,x,y\n1,1.5,-2\n2,1300,0.25\nMin,1.5,-2\nMax,1300,0.25'],
    ['labels like those of other formats', 'M 1.5 -2\nL 1300 0.25'],
    ['a comment that starts like a header', '# time of day\n1.5 -2 7\n1300 0.25 7'],
    ['a last point called Max', 'Ann,1.5,-2\nMax,1300,0.25'],
  ])('come from a file with %s', (_, file) => {
    expect(pairs(file)).toEqual(POINTS);
  });
});

describe('hemispheres', () => {
  it.each([
    'LATITUDE,N/S,LONGITUDE,E/W\n33.75,S,70.5,W\n1,N,2,E',
    'GPSLatitudeRef,GPSLatitude,GPSLongitudeRef,GPSLongitude\nSouth,33.75,West,70.5\nNorth,1,East,2',
    'lat,lon,a,b\n-33.75,70.5,s,w\n1,2,n,e',
    '33.75,S,70.5,W\n1,N,2,E',
    'lat;lon\n33,75S;70,5W\n1°;2°',
    `lat,lon\n33°45'S,70°30'0"W\n1.0 N,E 2.0`,
    'Latitude (°S),Longitude (°W)\n33.75,70.5\n-1,-2',
    'lat,lon,heading\n-33.75,-70.5,W\n1,2,W',
  ])('give the signs of %j', (file) => {
    expect(pairs(file).flat()).toEqual([-70.5, -33.75, 2, 1]);
  });

  it('must be one of the two', () => {
    const file = `lat,ns,lon,ew\n${'1,S,2,W\n'.repeat(30)}1,W,2,W`;
    expectFault(
      () => readPoints(file),
      'invalid-file',
      /Line 32: The hemisphere of y must be N or S/,
    );
  });
});

it('tells rows of x and y from points labelled X and Y', () => {
  expect(pairs('x,0,10,20,30\ny,5,6,7,8').join(' ')).toBe('0,5 10,6 20,7 30,8');
  expect(pairs('W,0,1\nX,2,3\nY,4,5').join(' ')).toBe('0,1 2,3 4,5');
});

describe('GeoJSON', () => {
  const feature = (type, coordinates, name?) => ({
    type: 'Feature',
    properties: { name },
    geometry: { type, coordinates },
  });
  const collection = (...features) => JSON.stringify({ type: 'FeatureCollection', features });
  const ring = [
    [0, 0, 7],
    [1, 5, 7],
    [2, 0, 7],
    [0, 0, 7],
  ];

  it.each([
    ['one line among points', collection(feature('Point', [9, 9]), feature('LineString', ring)), 1],
    ['a polygon with a hole', JSON.stringify({ type: 'Polygon', coordinates: [ring, POINTS] }), 1],
    ['a MultiPolygon of one', JSON.stringify(feature('MultiPolygon', [[ring]])), 0],
    ['points alone', collection(...ring.map((place) => feature('Point', place))), 0],
  ])('gives the points of %s', (_, file, skips) => {
    expect(pairs(file).join(' ')).toBe('0,0 1,5 2,0 0,0');
    expect(readPoints(file).skipped.filter(({ what }) => what !== 'column 2')).toHaveLength(skips);
  });

  it('leaves the choice among lines to the option part', () => {
    const file = collection(feature('LineString', ring), feature('LineString', POINTS, 'B'));
    expectFault(
      () => readPoints(file),
      'ambiguous-file',
      /0: LineString, 1: LineString "B".* option part/,
    );
    expect([pairs(file, { part: 1 }), pairs(file, { part: 'B' })]).toEqual([POINTS, POINTS]);
    expectFault(() => readPoints(file, { part: 2 }), 'invalid-file', /has no part 2/);
  });
});

describe('options', () => {
  it('choose columns by name or index', () => {
    const file = 'Title\na,b,c\n-2,0,1.5\n0.25,0,1300';
    expect(pairs(file, { x: 'C', y: 0 })).toEqual(POINTS);
    expect(readPoints(file, { x: 2, y: 'a' }).columns).toEqual({
      x: { index: 2, name: 'c' },
      y: { index: 0, name: 'a' },
    });
  });

  it('settle the decimal mark and the delimiter', () => {
    expect(pairs('1.234;5', { decimal: '.' })).toEqual([[1.234, 5]]);
    expect(pairs('1.234;5', { decimal: ',' })).toEqual([[1234, 5]]);
    expect(pairs('x\ty\n1\t\t2', { delimiter: ' ' })).toEqual([[1, 2]]);
  });

  it('are not needed where the mark goes with the delimiter, or another column shows it', () => {
    expect(pairs('1.234,5')).toEqual([[1.234, 5]]);
    expect(pairs('1,234;5')).toEqual([[1.234, 5]]);
    expect(pairs('x;y;t\n1.234;5;0.5')).toEqual([[1.234, 5]]);
  });

  it.each([
    [{ X: 0 }, 'unknown-option', /no option "X"/],
    [{ x: -1 }, 'invalid-argument', /x must be a column's name/],
    [{ decimal: ';' }, 'invalid-argument', /decimal must be/],
    [{ x: 'east' }, 'invalid-file', /No column is named "east": the columns are "x", "y"/],
    [{ y: 2 }, 'invalid-file', /y is to be column 2, but there are 2/],
    [{ x: 1, y: 'y' }, 'ambiguous-file', /cannot be both x and y/],
  ])('are refused as %j', (options, code, message) => {
    expectFault(() => readPoints('x,y\n1,2', options), code, message);
  });
});

describe('skipped', () => {
  it('lists each line and column that gave no point', () => {
    const file = 'Lap\nx,y,note\n1,2,"a\nb"\n# 3,4\n,,pit\n5,6,\nThe end';
    expect(readPoints(file).skipped).toEqual([
      { what: '"Lap"', reason: 'It stands above the data.', line: 1 },
      { what: 'column "note"', reason: 'It is neither x nor y.', line: 3 },
      { what: '"# 3,4"', reason: 'It is a comment.', line: 5 },
      { what: '"pit"', reason: 'It has neither x nor y.', line: 6 },
      { what: '"The end"', reason: 'It stands below the data.', line: 8 },
    ]);
  });

  it('lists a row with neither coordinate, as a lost fix leaves', () => {
    const { points, skipped } = readPoints('t,x,y\n0,1,2\n1,,\n2,5,6');
    expect(points).toHaveLength(2);
    expect(skipped).toContainEqual({ what: '"1"', reason: 'It has neither x nor y.', line: 3 });
  });

  it('lists the fields beside the points of a JSON file', () => {
    const { skipped } = readPoints(
      '{ "closed": true, "points": [\n{ "x": 1, "y": 2, "frame": 3 }] }',
    );
    expect(skipped.map(({ what, line }) => [what, line])).toEqual([
      ['the field "closed"', 1],
      ['column "frame"', 2],
    ]);
  });
});

describe('a file that is broken', () => {
  it.each([
    ['x,y\n1,2\n3,abc\n5,6', /Line 3: y must be a number; found "abc"/],
    ['x,y\n1,2\n3', /Line 3: y must be a number; found nothing/],
    ['x,y\n,2\n3,4', /Line 2: x must be a number; found nothing/],
    ['x,y\nNaN,NaN\n3,4', /Line 2: x must be a number; found "NaN"/],
    ['NaN\t2\n3\t4', /Line 1: x must be a number; found "NaN"/],
    ['1O 2\n3 4', /Line 1: x must be a number; found "1O"/],
    ['1,2\n#N/A,4\n5,6', /Line 2: x must be a number; found "#N\/A"/],
    ['1,2\n0x10,4', /Line 2: x must be a number/],
    ['1,2\nSecond lap\n5,6', /Line 2: x must be a number; found "Second lap"/],
    ['1,2,"a\n3,4,b', /Line 1: A quotation mark is not closed/],
    ['1,2,"a\n3,4,b\n5,6,"c', /Line 1: A quotation mark is not closed/],
    ['7;LINESTRING (30 10, 10 30, 40 40)', /WKT/],
    ['x,y', /no row with two numbers/],
    ['1\n2', /needs two columns of numbers/],
    ['[\n[1, 2],\n[3, null]]', /Line 3: y must be a number; found "null"/],
    ['[1, 2, 3, 4]', /Point 0 must be \[x, y\] or { x, y }; found 1/],
    ['[]', /list of points is empty/],
    ['// lap\n[[1, 2]]', /Line 1: The JSON is broken: JSON has no comments/],
  ])('%j is refused with its cause', (file, message) => {
    expectFault(() => readPoints(file), 'invalid-file', message);
  });
});

describe('a file that is ambiguous', () => {
  it.each([
    ['x;y\n1.234;5', /Line 2: "1.234" could be 1.234 or 1234. Set the option decimal/],
    ['x\ty\n5\t1,234', /Line 2: "1,234" could be 1234 or 1.234/],
    ['1,5;2\n3.5;4', /Line 2: x is "3.5", but the decimal mark in this file is ','/],
    ['x,y\n1,5,2,5', /Line 2: The row has 4 cells, where the first has 2/],
    ['t x y\n0 1 2\n1 2', /Line 3: The row has 2 cells/],
    ['a,b,c\n1,2,3', /Line 1: Any of the columns "a", "b", "c" could be x/],
    ['x_a,x_b,y\n1,2,3', /The columns "x_a", "x_b" could each be x/],
    ['1,50,60\n2,55,70\n3,58,90', /Column 0 counts up by one/],
    [
      '1,565,575\n2,25,185\n3,345,750\nTotal,935,1510',
      /Column 0 counts up by one.* are 0, 1, 2. Choose with the options x and y/,
    ],
    ['101 5 7\n102 2 1\n103 3 7\nEOF', /Column 0 counts up by one/],
    ['001,5,7\n002,2,1\n004,3,7\n005,3,7', /Column 0 counts up by one/],
    ['0.0;5;7\n1.0;2;1', /Column 0 counts up by one/],
    ['1705329000,5,7\n1705329007,2,1', /Column 0 rises like a timestamp/],
    ['# time,a,b\n0.5,1,2', /Any of the columns "time", "a", "b" could be x/],
    ['time,value\n0.5,1', /Column "time" is a time, not a position/],
    ['t,x\n0.5,1', /Column "t" is a time/],
    ['Point ID,height\n7,1', /Column "Point ID" is a row number/],
    [',height\n0,5\n1,9', /Column 0 is a row number/],
    ['accX,accY\n0.5,1', /Column "accX" is an acceleration/],
    ['t,gyro_x,gyro_y\n0,1,2', /Any of the columns/],
    ['ball_x,ball_y,lat,lon\n1,2,3,4', /"ball_x", "lon" could each be x/],
    ['x1,y1,x2,y2\n1,2,3,4', /"x1", "x2" could each be x/],
    ['[{"id":1,"t":0,"name":"a"}]', /Column "id" is a row number/],
    ['[{"a":1,"b":0,"from":{"x":1,"y":2},"to":{"x":3,"y":4}}]', /"from.x", "to.x" could each be x/],
    ['{"columns":["t","a","b"],"data":[[0.5,10,20]]}', /Any of the columns "t", "a", "b"/],
    ['(1, 2, 3, 4)', /stands in brackets/],
    ['0,0 10,0\n10,10 0,10', /"0,0" could be a point or one number/],
    ['# t,x,y\n1,2,3,4', /Line 2: The row has 4 cells, where the first has 3/],
    ['0,0 10,5 20,0', /"0,0" could be a point or one number/],
    ['{ "a": [[1, 2]], "b": [[3, 4]] }', /Both "a" and "b" hold lists/],
    ['[{ "x": 1, "x": 2, "y": 3 }]', /The field "x" is given twice/],
  ])('%j is refused with the way out', (file, message) => {
    expectFault(() => readPoints(file), 'ambiguous-file', message);
  });
});
