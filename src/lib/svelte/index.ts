export { fromStream, type StreamState } from './from-stream.js';
export { motion, type MotionOptions } from './motion.js';
export { toStream } from './to-stream.js';
