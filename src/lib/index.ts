export * from './core/index.js';

export type { Live, LiveInput, WithLiveInputs } from './stream/live.js';
export type { Decorated, Poses } from './stream/each-pose.js';

export type { Clock } from './clock/clock.js';
export { frameClock, type FrameClockOptions } from './clock/frame-clock.js';
export { intervalClock } from './clock/interval-clock.js';
export { stepClock } from './clock/step-clock.js';

export { hermitePath } from './sources/hermite-path.js';
export { splinePath } from './sources/spline-path.js';
export { svgPath } from './sources/svg-path.js';

export type { Next, NextChoice, Repeat } from './core/travel/plan.js';
export type { TravelPose } from './core/travel/travel-pose.js';
export type { SheetOptions } from './core/facing/sheet.js';
export type { AuthoredFrames } from './core/travel/authored.js';
export {
  arcLength,
  type ArcLengthOptions,
  type DurationOptions,
  type PlaybackOptions,
  type SpeedOptions,
} from './operators/arc-length.js';
export { atTime, type AtTimeOptions } from './operators/at-time.js';
export type { CruisePose, StopInfo } from './core/cruise/cruise-pose.js';
export { cruise, type CruiseOptions } from './operators/cruise.js';
export { stagger, type StaggerOptions } from './core/time/stagger.js';
export type { DuringOptions } from './core/time/turn.js';
export { during } from './operators/during.js';
export { playhead, type PlayheadOptions } from './sources/playhead.js';
export { facing, type Facing, type FacingOptions } from './operators/facing.js';
export { facing38 } from './operators/facing38.js';
export { offset, type OffsetOptions } from './operators/offset.js';
export { scrub, type ScrubOptions } from './operators/scrub.js';
export { waypointAt } from './core/travel/waypoint-at.js';
export { waypointsPassed } from './operators/waypoints-passed.js';

export type { Rider, Seat } from './core/facing/seats.js';
export { boardRoute } from './sources/board-route.js';
export { riders, type Riding } from './operators/riders.js';
export { walkBoard, type WalkBoardOptions } from './operators/walk-board.js';

export type { WhenShort } from './core/trails/followers.js';
export type { Follower, Trail } from './core/trails/trail.js';
export type { Wrap } from './core/trails/wrap.js';
export type { TrailOptions } from './core/trails/trail-options.js';
export type { Formation } from './stream/formation.js';
export { headTrail } from './sources/head-trail.js';
export { followAtDistance, type FollowOptions } from './operators/follow-at-distance.js';
export { leash } from './operators/leash.js';

export type { FixPose } from './core/fixes/fix-follower.js';
export type { FixOptions } from './stream/fixes.js';
export { followFixes, type Fix } from './operators/follow-fixes.js';

export type { SteerPose } from './core/steering/steerer.js';
export { steeringTarget, type SteeringTargetOptions } from './sources/steering-target.js';
export { steer, type SteerOptions } from './operators/steer.js';

export type { CrowdFrame, FullCrowdFrame } from './core/crowd/frame.js';
export type {
  CrowdOrder,
  HoldOrder,
  MoverId,
  Order,
  PathOrder,
  RemoveOrder,
  SeekOrder,
  SpeedOrder,
} from './core/crowd/orders.js';
export type { Passing } from './core/crowd/passings.js';
export { crowd, type CrowdOptions } from './operators/crowd.js';
