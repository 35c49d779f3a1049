export { WaylineError, type WaylineErrorCode } from './errors.js';
