export type { FileContent, Skipped } from './types.js';

export { readSvg } from './svg/read-svg.js';
export type { ReadSvgOptions, SvgContents, SvgShape } from './svg/types.js';

export { readTiled } from './tiled/read-tiled.js';
export type { ReadTiledOptions, TiledContents, TiledPath } from './tiled/types.js';

export { readPoints } from './points/read-points.js';
export type { Column, PointsContents, ReadPointsOptions } from './points/types.js';

export { readTracks } from './tracks/read-tracks.js';
export { decodePolyline } from './tracks/decode-polyline.js';
export type {
  DecodePolylineOptions,
  ReadTracksOptions,
  Track,
  TrackPoint,
  TracksContents,
} from './tracks/types.js';

export { readBoard } from './board/read-board.js';
export { writeBoard } from './board/write-board.js';
