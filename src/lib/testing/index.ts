export { manualClock, type ManualClock } from './manual-clock.js';
export { marbleClock } from './marble-clock.js';
export { motionScheduler, type MotionSchedulerOptions } from './motion-scheduler.js';
export { record, type RecordOptions } from './record.js';
