export { WaylineError, type WaylineErrorCode } from './errors.js';
export type { Distance, Point, PointLike, Pose, PoseLike } from './types.js';
export { lerpAngle } from './lerp-angle.js';
export { lerpFrame } from './lerp-frame.js';

export type {
  Bounds,
  Matrix,
  NearestOptions,
  NearestPoint,
  Path,
  PathOptions,
  PoseArrays,
  SampleOptions,
  Waypoint,
} from './path/types.js';
export type { Course, Geometry } from './travel/course.js';
export type { PathPoint } from './path/outline.js';
export { joinPaths, type JoinOptions } from './path/join-paths.js';

export type { CurveOptions } from './curves/options.js';
export { bezier } from './curves/bezier.js';
export { catmullRom, type CatmullRomOptions } from './curves/catmull-rom.js';
export { hermite, type Knot } from './curves/hermite.js';
export { parseSvgPath } from './curves/parse-svg-path.js';
export { polyline } from './curves/polyline.js';

export type {
  Board,
  BoardPosition,
  BoardWaypointData,
  BranchPosition,
  Fork,
  Prefer,
  Preferences,
  Route,
  Segment,
  Space,
  TilePosition,
} from './board/types.js';
export { createBoard } from './board/create-board.js';
export { indexToPosition, positionToIndex, spaceAt } from './board/positions.js';
export { routePath, segmentPath } from './board/route-path.js';
export { shortestRoute } from './board/shortest-route.js';
export { nextPosition, walk, type Walk } from './board/walk.js';

export { turnPath, type TurnOptions } from './curves/turn-path.js';

export type { CruiseLimitOptions, Stop, Zone } from './cruise/limits.js';
export { cruiseTime, type CruiseTimeOptions } from './cruise/cruise-time.js';
