import { WaylineError, type WaylineErrorCode } from '../core/errors.js';

/** Throws the error for a fault on a line of a file. */
export function fault(
  line: number,
  message: string,
  code: WaylineErrorCode = 'invalid-file',
): never {
  throw new WaylineError(code, `Line ${line}: ${message}`);
}

/** Runs `read`, and says where it was reading in any error. A bad value there is a bad file. */
export function within<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (cause) {
    if (!(cause instanceof WaylineError)) throw cause;
    const isValue = cause.code === 'invalid-argument' || cause.code === 'invalid-path-data';
    const code = isValue ? 'invalid-file' : cause.code;
    throw new WaylineError(code, `${place}: ${cause.message}`, { cause });
  }
}
