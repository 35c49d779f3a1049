import { expect, it } from 'vitest';
import { readTracks } from 'wayline/formats';
import { geoLine } from 'wayline/geo';
import { listSamples, readSample } from './folder';

const files = listSamples().filter((path) => path.startsWith('geo/'));
const sum = (values) => values.reduce((total, value) => total + value, 0);

it.each(files)('%s has the length that the list of samples gives', (file) => {
  const row = String(readSample('README.md'))
    .split('\n')
    .find((line) => line.includes(file));
  const listed = Number(row.match(/([\d,]+\.\d+) m/)[1].replaceAll(',', ''));
  const { tracks } = readTracks(readSample(file));
  expect(sum(tracks.map(({ points }) => geoLine(points).length))).toBeCloseTo(listed, 2);
});
